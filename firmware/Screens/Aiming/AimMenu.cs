using Sextant.Sights;
using Sextant.Sky;

namespace Sextant.Firmware.Screens;

/// <summary>The ways of choosing what to shoot.</summary>
internal sealed class AimMenu : Menu
{
    public AimMenu(Parts parts)
        : base(parts)
    {
    }

    /// <summary>Goes to the live reading, by way of the degree if the encoder is on the drum.</summary>
    public static void AimAt(Parts parts, Body body, SightKind kind)
    {
        parts.Screens.GoHome();
        parts.Aim.Choose(body, kind);
        DegreeScreen.AskIfDrum(parts, parts.Aim.HasPreset, parts.Aim.PresetDeg);
    }

    protected override string Fill()
    {
        Offer("Best altitudes", () => Open(new AltitudesScreen(Parts)));
        Offer("Any body", () => Open(LimbMenu.AfterBody(Parts, Parts.Settings.Body, (body, kind) => AimAt(Parts, body, kind))));
        if (Parts.Gauge.IsDrum)
        {
            Offer("Set the degree", () => Open(new DegreeScreen(Parts)));
        }

        return "Aim";
    }
}
