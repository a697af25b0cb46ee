namespace Sextant.Drivers.Encoders;

internal interface IEncoder
{
    /// <summary>The position at the last reading that gave one.</summary>
    long Counts { get; }

    /// <summary>Degrees of sextant reading in one count.</summary>
    double DegreesPerCount { get; }

    EncoderState Read();
}
