namespace Sextant.Firmware.Storage;

internal enum TableSource
{
    None,
    Card,
    Flash,
}
