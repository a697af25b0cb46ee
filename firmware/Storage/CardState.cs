namespace Sextant.Firmware.Storage;

internal enum CardState
{
    Missing,
    Ready,

    /// <summary>It is there but takes no more, which is all that can be known of a full card.</summary>
    Full,
}
