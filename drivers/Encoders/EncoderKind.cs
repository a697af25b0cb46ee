namespace Sextant.Drivers.Encoders;

internal enum EncoderKind
{
    /// <summary>An absolute BiSS-C encoder on the axis of the index arm.</summary>
    Arm,

    /// <summary>An AS5048A on the micrometer drum.</summary>
    Drum,
}
