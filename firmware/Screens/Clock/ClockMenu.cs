using Sextant.Text;

namespace Sextant.Firmware.Screens;

internal sealed class ClockMenu : Menu
{
    public ClockMenu(Parts parts)
        : base(parts)
    {
    }

    public override int RedrawSeconds => 1;

    protected override string Fill()
    {
        long now = Parts.Clock.NowTicks();
        if (Parts.Clock.Keeper.HasTime)
        {
            Say().Add(Format.Date(now), Format.TimeOfDay(now));
        }

        Say().Add(!Parts.Clock.Keeper.HasTime ? "Stopped." : Parts.Clock.IsTrusted ? "Running." : "Untrusted.");
        Offer("Set the time", () => TimeEntry.Begin(Parts));
        Offer("Rate from rounds", () => Open(new RateMenu(Parts)));
        return "Clock";
    }
}
