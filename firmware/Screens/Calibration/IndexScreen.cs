using System;
using Sextant.Calibration;
using Sextant.Firmware.Drawing;
using Sextant.Firmware.Navigation;
using Sextant.Firmware.Sensing;
using Sextant.Numerics;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The index correction, from a star brought onto itself or from the Sun's limbs on and off the arc.</summary>
internal sealed class IndexScreen : GaugeScreen
{
    private const int MostReadings = 20;
    private const double NearZeroDeg = 2;

    private readonly bool _bySun;
    private double[] _readingsDeg = new double[0];
    private double _sunDiameterArcmin;

    public IndexScreen(Parts parts, bool bySun)
        : base(parts) => _bySun = bySun;

    public override void Draw(Frame frame)
    {
        frame.Title(_bySun ? "Index, Sun" : "Index, star", _readingsDeg.Length.ToString());
        DrawGauge(frame);
        var lines = new Lines(Parts.Watch);
        IndexCheck? check = _readingsDeg.Length == 0 ? null : Check();
        if (check == null || check.Problem != null)
        {
            lines.Add(_bySun ? "Shades in! Touch the limbs, on the arc and off it, and shoot." : "Lay a star on its own image and shoot, a few times.");
        }
        else
        {
            lines.Add("Corr.", Format.Signed(check.CorrectionArcmin, 2) + "' ±" + Format.Fixed(check.SigmaArcmin, 2) + "'");
            lines.Add(_bySun ? "Diameter out" : "", _bySun ? Format.Signed(check.DiameterErrorArcmin, 2) + "'" : "");
        }

        lines.Draw(frame, 4, 0, 6);
        frame.Text(Frame.LastRow, check == null ? "←back" : "↑undo  ✓apply   ←back");
    }

    public override string? Take(Latch latch)
    {
        if (DoubleMath.Abs(latch.ReadingDeg) > NearZeroDeg)
        {
            return "An index check needs the arm near zero. Leave this screen to take sights.";
        }

        if (_readingsDeg.Length == MostReadings)
        {
            return "That is readings enough. Apply them.";
        }

        string? problem = _bySun && _sunDiameterArcmin == 0 ? FindSunDiameter() : null;
        if (problem == null)
        {
            Resize(_readingsDeg.Length + 1);
            _readingsDeg[_readingsDeg.Length - 1] = latch.ReadingDeg;
        }

        return problem;
    }

    protected override void OnStep(int step)
    {
        if (step < 0 && _readingsDeg.Length > 0)
        {
            Resize(_readingsDeg.Length - 1);
        }
    }

    protected override void OnOk()
    {
        IndexCheck? check = _readingsDeg.Length == 0 ? null : Check();
        if (check == null || check.Problem != null)
        {
            Parts.Screens.Notify("Not applied", check?.Problem ?? "Take some readings with the trigger first.");
            return;
        }

        Close();
        Parts.Settings.IndexArcmin = CalibrationMenu.Limited(check.CorrectionArcmin);
        Parts.SaveSettings();
        Parts.Note("index correction " + Format.Signed(check.CorrectionArcmin, 2) + " from " + (_bySun ? "the Sun" : "a star"));
        Parts.Gauge.LoseCount();
    }

    private IndexCheck Check() => _bySun ? IndexCheck.FromSun(_readingsDeg, _sunDiameterArcmin) : IndexCheck.FromStar(_readingsDeg);

    /// <summary>The diameter hardly depends on the place or the air, so it needs only a date.</summary>
    private string? FindSunDiameter() => !Parts.Clock.Keeper.HasTime ? Parts.Troubles.SentenceOf(Trouble.NoTime) : Parts.Astronomy.Run(almanac =>
        _sunDiameterArcmin = 120 * new Predictor(almanac).Look(Body.Sun, Parts.Clock.NowTicks(), 0, 0, 0, 0).SemidiameterDeg);

    private void Resize(int length)
    {
        double[] resized = new double[length];
        Array.Copy(_readingsDeg, resized, length < _readingsDeg.Length ? length : _readingsDeg.Length);
        _readingsDeg = resized;
    }
}
