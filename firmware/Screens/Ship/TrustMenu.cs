using Sextant.Sights;

namespace Sextant.Firmware.Screens;

/// <summary>What the fit takes as known, for the open round and those after it.</summary>
internal sealed class TrustMenu : Menu
{
    public TrustMenu(Parts parts)
        : base(parts)
    {
    }

    public static string LabelOf(Trust trust) => trust switch
    {
        Trust.LocalTime => "Local time",
        Trust.Position => "Position, in port",
        Trust.Clock => "Clock, on UTC",
        _ => "Nothing, at sea",
    };

    protected override string Fill()
    {
        Say().Add(Parts.Clock.IsRough ? "The clock is rough, so only a position counts." : "What is known to be right?");
        for (var trust = Trust.Nothing; trust <= Trust.Clock; trust++)
        {
            Trust offered = trust;
            Offer(LabelOf(trust), trust == Parts.Settings.Trust ? "✓" : "", () =>
            {
                Close();
                Parts.Settings.Trust = offered;
                Parts.SaveSettings();
                Parts.Confirm(Parts.Round.Retrust());
            });
        }

        return "Trust";
    }
}
