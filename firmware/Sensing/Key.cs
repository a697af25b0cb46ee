namespace Sextant.Firmware.Sensing;

/// <summary>The four buttons, marked ↑, ↓, ✓ and ←.</summary>
internal enum Key
{
    Up,
    Down,
    Ok,
    Back,
}
