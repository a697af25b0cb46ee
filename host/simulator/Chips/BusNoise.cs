namespace Sextant.Simulator.Chips;

/// <summary>Interference on the buses: it spoils some transfers, and turns over bits in them.</summary>
internal sealed class BusNoise
{
    private readonly Dice _dice = new(1817);

    /// <summary>One transfer in this many is spoilt; 0 for a quiet bus.</summary>
    public int OneIn;

    public bool Strikes() => OneIn > 0 && _dice.Roll(OneIn) == 0;

    /// <summary>Turns over from one to four bits, so that some spoilt frames still pass their parity or CRC.</summary>
    public void Disturb(byte[] bytes)
    {
        if (Strikes())
        {
            for (int flips = _dice.Roll(4); flips >= 0; flips--)
            {
                bytes[_dice.Roll(bytes.Length)] ^= (byte)(1 << _dice.Roll(8));
            }
        }
    }
}
