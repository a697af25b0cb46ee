using Sextant.Drivers.Display;
using Sextant.Drivers.Encoders;
using Sextant.Firmware.Storage;

namespace Sextant.Firmware.Screens;

/// <summary>What the maker sets once: which parts are fitted, and how.</summary>
internal sealed class SetupMenu : Menu
{
    public SetupMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        Settings settings = Parts.Settings;
        bool isDrum = Parts.Gauge.IsDrum;
        Offer("Encoder", isDrum ? "drum" : "arm", () => ChangeEncoder(() => settings.Encoder = isDrum ? EncoderKind.Arm : EncoderKind.Drum));
        if (!isDrum)
        {
            Offer("Bits a turn", settings.EncoderBits.ToString(), () => Open(Editor.ForNumber(
                Parts, "Bits a turn", "49", settings.EncoderBits, BissEncoder.FewestBits, BissEncoder.MostBits, bits => ChangeEncoder(() => settings.EncoderBits = (int)bits))));
            Offer("Multiturn bits", settings.EncoderTurnBits.ToString(), () => Open(Editor.ForNumber(
                Parts, "Multiturn bits", "19", settings.EncoderTurnBits, 0, BissEncoder.MostTurnBits, bits => ChangeEncoder(() => settings.EncoderTurnBits = (int)bits))));
        }

        Offer("Counts run", settings.EncoderReversed ? "down" : "up", () => ChangeEncoder(() => settings.EncoderReversed = !settings.EncoderReversed));
        Offer("Zero the arc", () => Open(new Confirmation(Parts, "Zero the arc", "Set the arm and the drum to 0°00.0'. Check the index afterwards.", "It is at zero", Zero)));
        Offer("Display", settings.Display == DisplayKind.Sh1106 ? "SH1106" : "SSD1306", () =>
            ChangeDisplay(() => settings.Display = settings.Display == DisplayKind.Sh1106 ? DisplayKind.Ssd1306 : DisplayKind.Sh1106));
        Offer("Upside down", settings.DisplayFlipped ? "yes" : "no", () => ChangeDisplay(() => settings.DisplayFlipped = !settings.DisplayFlipped));
        Offer("Sleep after", settings.SleepMinutes == 0 ? "never" : settings.SleepMinutes.ToString() + " min", () => Open(Editor.ForNumber(
            Parts, "Minutes, 0 = never", "99", settings.SleepMinutes, 0, 99, minutes => settings.SleepMinutes = (int)minutes)));
        return "Setup";
    }

    private void ChangeEncoder(Choice change)
    {
        change();
        Parts.Gauge.Restart();
        Parts.SaveSettings();
    }

    private void ChangeDisplay(Choice change)
    {
        change();
        Parts.Display.Restart();
        Parts.SaveSettings();
    }

    private void Zero()
    {
        if (Parts.Gauge.TryZero())
        {
            Parts.SaveSettings();
        }
        else
        {
            Parts.Screens.Notify("Not zeroed", Wording.WhyNoAngle(Parts.Gauge.State));
        }
    }
}
