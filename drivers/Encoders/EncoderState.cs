namespace Sextant.Drivers.Encoders;

/// <summary>What one reading of an encoder came to. Only the first two give an angle.</summary>
internal enum EncoderState
{
    Good,

    /// <summary>The angle is valid, but the encoder warns: a dirty scale, or a field out of range.</summary>
    Weak,

    /// <summary>The drum answers, but its whole turns are not known.</summary>
    CountLost,

    /// <summary>The encoder says that its own position is invalid.</summary>
    Invalid,

    BadFrame,
    Absent,
}
