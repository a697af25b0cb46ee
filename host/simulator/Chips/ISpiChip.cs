namespace Sextant.Simulator.Chips;

internal interface ISpiChip
{
    /// <summary>The SPI mode in which it can be understood.</summary>
    int Mode { get; }

    void Exchange(byte[] received, byte[] sent);
}
