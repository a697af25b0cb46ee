namespace Sextant.Drivers.Display;

internal enum DisplayKind
{
    Ssd1306,
    Sh1106,
}
