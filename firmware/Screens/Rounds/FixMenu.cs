using Sextant.Fitting;
using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>What can be done with a fix.</summary>
internal sealed class FixMenu : Menu
{
    public FixMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        Fix fix = Parts.Round.Reduce();
        if (fix.Status != FixStatus.NoFix)
        {
            Offer("Apply the fix", () => Ask("Apply the fix", Question(fix), fix, () => Apply(fix)));
        }

        if (fix.IndexSolved)
        {
            string error = Format.Signed(fix.IndexErrorArcmin, 2) + "'";
            string question = "The readings are out by " + error + " ±" + Format.Fixed(fix.IndexSigmaArcmin, 2) + "'. Correct this round and later sights?";
            Offer("Index error", error, () => Ask("Index error", question, fix, () => ApplyIndex(fix)));
        }

        Offer("Sights", () => Open(new RoundScreen(Parts)));
        Offer("Notes", () => Open(new FixNotesScreen(Parts)));
        if (fix.Status != FixStatus.NoFix)
        {
            Offer("The working", () => WorkingScreen.Begin(Parts));
        }

        Offer("New round", () => Open(new NewRoundMenu(Parts)));
        return Wording.Of(fix.Status);
    }

    private static string Question(Fix fix)
    {
        string clock = "the clock by " + Format.Offset(fix.ClockCorrectionS) + " (" + Wording.Sigma(fix.ClockSigmaS, "s") + ")";
        const string Ship = "the ship to the fix";
        return "Move " + (fix.ClockSigmaS == 0 ? Ship : fix.Status == FixStatus.Fix ? clock + " and " + Ship : clock) + ", and close the round?";
    }

    /// <summary>A sight taken while the question stood has changed the fix, and then the answer does not count.</summary>
    private void Ask(string title, string question, Fix fix, Choice act) =>
        Open(new Confirmation(Parts, title, question, "Apply", () =>
        {
            if (Parts.Round.KnownFix == fix)
            {
                act();
            }
            else
            {
                Parts.Screens.Notify("Not applied", "The round has changed. Look at its fix again.");
            }
        }));

    private void Apply(Fix fix)
    {
        long stepTicks = fix.ClockSigmaS == 0 ? 0 : Ticks.FromSeconds(fix.ClockCorrectionS);
        Parts.Screens.GoHome();
        Parts.Round.Close();
        if (fix.Status == FixStatus.Fix)
        {
            Parts.Reckoning.Place(fix.UtcTicks - stepTicks, fix.LatDeg, fix.LonDeg);
        }

        Parts.Confirm(fix.ClockSigmaS == 0 ? Parts.Stores.SaveSettings() : Parts.Clock.TryStep(stepTicks, "fix", isRough: false));
    }

    private void ApplyIndex(Fix fix)
    {
        Close();
        Parts.Settings.IndexArcmin = CalibrationMenu.Limited(Parts.Round.Last.IndexArcmin - fix.IndexErrorArcmin);
        Parts.SaveSettings();
        Parts.Confirm(Parts.Round.ShiftIndex(-fix.IndexErrorArcmin));
    }
}
