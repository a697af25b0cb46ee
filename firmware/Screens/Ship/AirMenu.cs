using Sextant.Firmware.Storage;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The air that refraction is worked for. Typing either value overrides the barometer.</summary>
internal sealed class AirMenu : Menu
{
    public const string TempMask = "+99.9";
    public const string PressureMask = "1999.9";

    public AirMenu(Parts parts)
        : base(parts)
    {
    }

    public override int RedrawSeconds => 1;

    protected override string Fill()
    {
        Settings settings = Parts.Settings;
        Say().Add("In use", Parts.Air.Source + " air");
        Offer("Temperature", Format.Fixed(Parts.Air.TempC, 1) + "°C", () => Open(Editor.ForNumber(
            Parts, "Temperature, °C", TempMask, Parts.Air.TempC, -70, 55, tempC => Override(tempC, Parts.Air.PressureHpa))));
        Offer("Pressure", Format.Fixed(Parts.Air.PressureHpa, 1) + " hPa", () => Open(new Editor(
            Parts, "Pressure, hPa", Editor.Fitted(Parts.Air.PressureHpa, PressureMask), PressureMask, AcceptPressure)));
        Offer("Chip offset", Format.Signed(settings.TempOffsetC, 1) + "°C", () => Open(Editor.ForNumber(
            Parts, "Add to chip's °C", "+29.9", settings.TempOffsetC, -20, 20, offsetC => settings.TempOffsetC = offsetC)));
        if (settings.AirTyped)
        {
            Offer("Use the barometer", () =>
            {
                settings.AirTyped = false;
                Parts.SaveSettings();
            });
        }

        return "Air";
    }

    /// <summary>Zero means no air, for practice on computed sights.</summary>
    private string? AcceptPressure(Editor typed)
    {
        double pressureHpa = typed.Number(0, PressureMask.Length);
        if (pressureHpa is (> 0 and < 300) or > 1100)
        {
            return "! 300 to 1100, or 0";
        }

        Override(Parts.Air.TempC, pressureHpa);
        Parts.SaveSettings();
        return null;
    }

    private void Override(double tempC, double pressureHpa)
    {
        Parts.Settings.AirTyped = true;
        Parts.Settings.TempC = tempC;
        Parts.Settings.PressureHpa = pressureHpa;
    }
}
