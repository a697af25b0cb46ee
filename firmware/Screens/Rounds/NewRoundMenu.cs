using Sextant.Numerics;

namespace Sextant.Firmware.Screens;

/// <summary>Closes the open round. It also opens by itself when the round has lain for hours, which may or may not be a running fix.</summary>
internal sealed class NewRoundMenu : Menu
{
    public NewRoundMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        int count = Parts.Round.Count;
        if (count == 0)
        {
            Say().Add("No round is open. The next sight starts one.");
            Offer("Back", Parts.Screens.GoHome);
            return "New round";
        }

        long hours = (Parts.Clock.NowTicks() - Parts.Round.Last.ClockTicks) / Ticks.PerHour;
        string age = hours < 1 ? "" : ", the last " + (hours < 48 ? Wording.Counted(hours, "hour") : Wording.Counted(hours / 24, "day")) + " ago";
        Say().Add("The open round has " + Wording.Counted(count, "sight") + age + ".");
        Offer("Start a new round", () =>
        {
            Parts.Screens.GoHome();
            Parts.Round.Close();
        });
        Offer("Go on with it", Close);
        return "New round";
    }
}
