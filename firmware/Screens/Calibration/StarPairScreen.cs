using System.Collections;
using Sextant.Calibration;
using Sextant.Firmware.Drawing;
using Sextant.Firmware.Sensing;
using Sextant.Numerics;
using Sextant.Sights;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>Shooting the distance between two stars.</summary>
internal sealed class StarPairScreen : GaugeScreen
{
    private const int MostSights = 80;

    /// <summary>Beyond this it is a wrong star or degree, and no error of the arc.</summary>
    private const double MostErrorDeg = 0.25;

    private const double LowestDeg = 10;

    private readonly Body _first;
    private readonly Body _second;
    private readonly ArrayList _pairs;
    private double _trueDeg;
    private string _lastError = "";

    private StarPairScreen(Parts parts, Body first, Body second, ArrayList pairs)
        : base(parts)
    {
        _first = first;
        _second = second;
        _pairs = pairs;
    }

    /// <summary>Opens it, unless the pair cannot be shot now.</summary>
    public static void Begin(Parts parts, Body first, Body second, ArrayList pairs)
    {
        var screen = new StarPairScreen(parts, first, second, pairs);
        string? problem = first == second ? "Choose two different stars." : parts.WhyLost() ?? screen.Predict(screen.PairAt(parts.Clock.NowTicks(), 0));
        if (problem != null)
        {
            parts.Screens.Notify("No pair", problem);
            return;
        }

        parts.Screens.Open(screen);
        DegreeScreen.AskIfDrum(parts, hasPreset: true, screen._trueDeg);
    }

    public override void Draw(Frame frame)
    {
        frame.Title(Bodies.NameOf(_first), _pairs.Count.ToString());
        DrawGauge(frame);
        frame.Text(4, "to " + Bodies.NameOf(_second));
        frame.Text(5, "Preset", Format.DegreesMinutes(_trueDeg, 0));
        frame.Text(6, _lastError.Length == 0 ? "" : "Last was out", _lastError);
        frame.Text(Frame.LastRow, _lastError.Length == 0 ? "" : "↑undo", "✓done");
    }

    public override string? Take(Latch latch)
    {
        StarPair pair = PairAt(Parts.Clock.TicksAt(latch.TimerTicks), latch.ReadingDeg);
        string? problem = _pairs.Count == MostSights ? "That is sights enough. Fit them." : Predict(pair);
        if (problem != null)
        {
            return problem;
        }

        double errorDeg = pair.AngleDeg + pair.IndexArcmin / 60 - _trueDeg;
        if (DoubleMath.Abs(errorDeg) > MostErrorDeg)
        {
            return "That is " + Wording.Residual(3600 * errorDeg) + " out. Is it the right pair of stars?";
        }

        _pairs.Add(pair);
        _lastError = Format.Signed(3600 * errorDeg, 0) + "\"";
        Parts.Note("star pair " + Bodies.NameOf(_first) + " to " + Bodies.NameOf(_second) + " " + Format.Fixed(pair.AngleDeg, 6));
        return null;
    }

    protected override void OnStep(int step)
    {
        if (step < 0 && _lastError.Length > 0)
        {
            _pairs.RemoveAt(_pairs.Count - 1);
            _lastError = "";
        }
    }

    private StarPair PairAt(long clockTicks, double readingDeg)
    {
        Sight sight = Parts.Aim.SightAt(clockTicks, readingDeg);
        return new StarPair
        {
            First = _first,
            Second = _second,
            UtcTicks = clockTicks,
            LatDeg = sight.LatDeg,
            LonDeg = sight.LonDeg,
            TempC = sight.TempC,
            PressureHpa = sight.PressureHpa,
            AngleDeg = readingDeg,
            IndexArcmin = sight.IndexArcmin,
        };
    }

    /// <summary>Finds the true distance, or says why the pair will not do.</summary>
    private string? Predict(StarPair pair)
    {
        string? tooLow = null;
        return Parts.Astronomy.Run(almanac =>
        {
            var predictor = new Predictor(almanac);
            tooLow = WhyTooLow(predictor, pair, _first) ?? WhyTooLow(predictor, pair, _second);
            _trueDeg = predictor.StarDistanceDeg(pair);
        }) ?? tooLow;
    }

    private string? WhyTooLow(Predictor predictor, StarPair pair, Body star)
    {
        double altitudeDeg = predictor.Look(star, pair.UtcTicks, pair.LatDeg, pair.LonDeg, pair.TempC, pair.PressureHpa).AltitudeDeg;
        Parts.Watch.Breathe();
        return altitudeDeg < LowestDeg ? Bodies.NameOf(star) + " is under 10° up. Choose another." : null;
    }
}
