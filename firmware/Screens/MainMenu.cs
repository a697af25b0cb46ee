using Sextant.Firmware.Drawing;

namespace Sextant.Firmware.Screens;

internal sealed class MainMenu : Menu
{
    public MainMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        Offer("Aim", () => Open(new AimMenu(Parts)));
        Offer("New round", () => Open(new NewRoundMenu(Parts)));
        Offer("Ship", () => Open(new ShipMenu(Parts)));
        Offer("Clock", () => Open(new ClockMenu(Parts)));
        Offer("Air", () => Open(new AirMenu(Parts)));
        Offer("Calibrate", () => Open(new CalibrationMenu(Parts)));
        Offer("Past rounds", () => Open(new PastRoundsScreen(Parts)));
        Offer("Setup", () => Open(new SetupMenu(Parts)));
        Offer("Status", () => Open(new StatusScreen(Parts)));
        Offer("Light", Parts.Settings.Brightness switch { 0 => "night", 1 => "dusk", 2 => "day", _ => "sun" }, Dim);
        return "Menu";
    }

    private void Dim()
    {
        Parts.Settings.Brightness = Around(Parts.Settings.Brightness, -1, Display.BrightnessLevels);
        Parts.Display.ApplyBrightness();
        Parts.SaveSettings();
    }
}
