using Sextant.Firmware.Drawing;
using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The drum knows its minutes but not its degree: the navigator makes the reading match the arc.</summary>
internal sealed class DegreeScreen : Screen
{
    private const int LeastDeg = -5;
    private const int MostDeg = 180;

    /// <summary>The reading shown is the one within half a degree of this.</summary>
    private double _nearDeg;

    private readonly string _advice = "Set the arm,";

    public DegreeScreen(Parts parts)
        : base(parts) =>
        _nearDeg = parts.Gauge.HasAngle ? parts.Gauge.ReadingDeg : parts.Aim.HasPreset ? parts.Aim.PresetDeg : parts.Round.Count > 0 ? parts.Round.Last.AngleDeg : 45;

    private DegreeScreen(Parts parts, double presetDeg)
        : base(parts)
    {
        _nearDeg = presetDeg;
        _advice = "Preset " + Format.DegreesMinutes(presetDeg, 0) + ",";
    }

    public double ReadingDeg => Parts.Gauge.ReadingDeg + DoubleMath.Round(_nearDeg - Parts.Gauge.ReadingDeg);

    /// <summary>For when the arm is to be swung to a new angle: the quick release moves it unseen.</summary>
    public static void AskIfDrum(Parts parts, bool hasPreset, double presetDeg)
    {
        if (parts.Gauge.IsDrum)
        {
            parts.Gauge.LoseCount();
            parts.Screens.Open(hasPreset ? new DegreeScreen(parts, presetDeg) : new DegreeScreen(parts));
        }
    }

    public override void Draw(Frame frame)
    {
        frame.Title("Set the degree");
        ShowReading(frame);
        new Lines(Parts.Watch).Add(Parts.Gauge.Answers ? _advice + " then make this match the arc and drum." : Wording.WhyNoAngle(Parts.Gauge.State)).Draw(frame, 4, 0, 6);
        frame.Text(Frame.LastRow, "↑↓degree", "✓it matches");
    }

    public override void ShowReading(Frame frame)
    {
        if (Parts.Gauge.Answers)
        {
            frame.Large(1, Format.DegreesMinutes(ReadingDeg));
        }
    }

    protected override void OnStep(int step) => _nearDeg = DoubleMath.Clamp(ReadingDeg - step, LeastDeg, MostDeg);

    protected override void OnOk()
    {
        if (Parts.Gauge.Answers)
        {
            Parts.Gauge.Recount(ReadingDeg);
        }

        Close();
    }
}
