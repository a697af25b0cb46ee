using Sextant.Firmware.Drawing;
using Sextant.Fitting;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The answer: longitude, latitude and the clock's correction, each with one sigma. A longitude that was not found is not shown.</summary>
internal sealed class FixScreen : Screen
{
    public FixScreen(Parts parts)
        : base(parts)
    {
    }

    public override void Draw(Frame frame)
    {
        if (Parts.Round.Count == 0)
        {
            frame.Title("No fix");
            frame.Text(2, "No sights yet.");
            return;
        }

        Fix fix = Parts.Round.Reduce();
        int used = 0;
        foreach (bool isUsed in fix.Used)
        {
            used += isUsed ? 1 : 0;
        }

        Parts.Watch.Breathe();
        frame.Title(Wording.Of(fix.Status), fix.Status == FixStatus.NoFix ? "" : used.ToString() + " of " + fix.Used.Length.ToString());
        bool isCut = false;
        if (fix.Status == FixStatus.Fix)
        {
            frame.Large(1, Format.Longitude(fix.LonDeg));
            frame.Text(4, "Longitude 1σ", Wording.SigmaOrGiven(fix.LonSigmaArcmin));
            frame.Text(5, Format.Latitude(fix.LatDeg), Wording.SigmaOrGiven(fix.LatSigmaArcmin));
        }
        else
        {
            int rows = fix.Status == FixStatus.NoFix ? 6 : 5;
            Lines message = new Lines(Parts.Watch).Add(fix.Message ?? "");
            message.Draw(frame, 1, 0, rows);
            isCut = message.Count > rows;
        }

        Parts.Watch.Breathe();
        if (fix.Status != FixStatus.NoFix)
        {
            frame.Text(6, Wording.ClockRow(fix.ClockCorrectionS, fix.ClockSigmaS));
        }

        int warnings = fix.Warnings.Length + Parts.Troubles.Sentences().Length;
        frame.Text(Frame.LastRow, warnings == 0 ? isCut ? "↓read on" : "↓notes" : "↓" + Wording.Counted(warnings, "warning") + "!", "✓more");
    }

    protected override void OnStep(int step)
    {
        if (Parts.Round.Count > 0)
        {
            Open(step < 0 ? new RoundScreen(Parts) : new FixNotesScreen(Parts));
        }
    }

    protected override void OnOk()
    {
        if (Parts.Round.Count > 0)
        {
            Open(new FixMenu(Parts));
        }
        else
        {
            Close();
        }
    }
}
