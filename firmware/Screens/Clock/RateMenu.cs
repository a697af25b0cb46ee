using Sextant.Calibration;
using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The clock's correction and drift from all the rounds remembered, which is better than any one of them gives.</summary>
internal sealed class RateMenu : Menu
{
    public RateMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        ClockRate? rate = Parts.Clock.Keeper.HasTime ? Parts.Clock.Rate(Parts.Round.Rating()) : null;
        if (rate == null)
        {
            Say().Add("No round has rated the clock yet. Each round of lunars will.");
            Offer("Back", Close);
            return "Rate";
        }

        long now = Parts.Clock.NowTicks();
        double correctionS = rate.CorrectionS(now);
        Say().Add("From", Wording.Counted(rate.RoundsUsed, "round"))
            .Add(Wording.ClockRow(correctionS, rate.SigmaS(now)))
            .Add("Per day", Format.Signed(rate.DriftSPerDay, 2) + "s ±" + Format.Fixed(rate.DriftSigmaSPerDay, 2) + "s");
        Offer("Apply to the clock", () => Open(new Confirmation(
            Parts, "Rate", "Move the clock by " + Format.Offset(correctionS) + (Parts.Round.Count > 0 ? " and close the round?" : "?"), "Apply", () => Apply(correctionS))));
        Offer("Forget the rounds", () => Open(new Confirmation(Parts, "Rate", "Forget what closed rounds made of the clock? The log keeps them.", "Forget", Forget)));
        return "Rate";
    }

    private void Apply(double correctionS)
    {
        Parts.Round.Close();
        Parts.Confirm(Parts.Clock.TryStep(Ticks.FromSeconds(correctionS), "rate", isRough: false));
    }

    private void Forget()
    {
        Parts.Settings.Ratings = new ClockRating[0];
        Parts.SaveSettings();
    }
}
