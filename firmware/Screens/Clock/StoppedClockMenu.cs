namespace Sextant.Firmware.Screens;

/// <summary>What a navigator meets first when the clock has lost its time.</summary>
internal sealed class StoppedClockMenu : Menu
{
    public StoppedClockMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        if (Parts.Clock.Keeper.HasTime)
        {
            Say().Add("The clock has a time again.");
            Offer("Back", Close);
            return "Clock";
        }

        Say().Add("The time is untrusted. Enter UTC roughly: a lunar will recover it.");
        Offer("Set the time", () =>
        {
            Close();
            TimeEntry.Begin(Parts);
        });
        Offer("Later", Close);
        return "Clock stopped";
    }
}
