using Sextant.Numerics;
using Sextant.Sights;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Fitting;

/// <summary>Names the slip that would account for a sight left out of a fit.</summary>
internal static class Causes
{
    private const double FitSigmas = 3.5;

    // Any miss is within a few sigmas of some multiple of a unit that is not many sigmas wide.
    private const double LeastUnitSigmas = 10;

    /// <summary>"31' out: far limb?".</summary>
    public static string Describe(Fit fit, int slot)
    {
        double arcmin = DoubleMath.Abs(fit.Adjustment.ResidualArcmin[slot]);
        string size = arcmin < 9.95 ? Format.Fixed(arcmin, 1) + "'" : arcmin < 90 ? Format.Fixed(arcmin, 0) + "'" : Format.DegreesMinutes(arcmin / 60, 0);
        string? cause = OfSize(fit, slot) ?? OtherBody(fit, slot) ?? Lesser(fit, slot);
        return size + " out" + (cause == null ? "" : ": " + cause + "?");
    }

    /// <summary>The slips that move a reading by a set amount.</summary>
    public static string? OfSize(Fit fit, int slot)
    {
        Sight sight = fit.Model.All.Sights[slot];
        double sigma = SigmaArcmin(fit, slot), residual = fit.Adjustment.ResidualArcmin[slot];
        bool hasLimbs = sight.IsLunar ? sight.Body != Body.Sun : sight.Body is Body.Sun or Body.Moon;
        for (SightKind kind = SightKind.Near; kind <= SightKind.Centre && hasLimbs; kind++)
        {
            Sight other = sight.Copy();
            other.Kind = kind;
            if (kind != sight.Kind && other.IsLunar == sight.IsLunar && Mends(fit, slot, other, sigma))
            {
                return Words.Of(kind) + (kind == SightKind.Centre ? "" : " limb");
            }
        }

        return IsMultiple(residual, 60, 1, sigma) ? "degree misread" : IsMultiple(residual, 10, 1, sigma) ? "minutes misread" : null;
    }

    /// <summary>The body whose distance from the Moon, by the clock and the reckoning, is nearest to a lunar's reading.</summary>
    public static string? BodyAtThatDistance(RoundModel model, int slot)
    {
        model.MoveTo(model.Track.Reckoned);
        Sight other = model.All.Sights[slot].Copy();
        string? nearest = null;
        double leastArcmin = 45;
        for (other.Body = Body.Sun; (int)other.Body < Bodies.Count; other.Body += other.Body == Body.Sun ? 2 : 1)
        {
            Prediction prediction = model.Predict(other, model.SeriesOf(slot).Leg, other.ClockTicks);
            double missArcmin = DoubleMath.Abs(model.All.ObservedArcmin[slot] - prediction.ReadingRad / Angle.Arcmin);
            if (prediction.BodySine > 0 && missArcmin < leastArcmin)
            {
                leastArcmin = missArcmin;
                nearest = Bodies.NameOf(other.Body);
            }
        }

        return nearest;
    }

    public static string? OtherBody(Fit fit, int slot)
    {
        Sight sight = fit.Model.All.Sights[slot];
        double sigma = SigmaArcmin(fit, slot);
        if (DoubleMath.Abs(fit.Adjustment.ResidualArcmin[slot]) < 2 * LeastUnitSigmas * sigma)
        {
            return null;
        }

        Sight other = sight.Copy();
        for (other.Body = Body.Venus; (int)other.Body < Bodies.Count; other.Body++)
        {
            if (other.Body != sight.Body && Mends(fit, slot, other, sigma))
            {
                return "was it " + Bodies.NameOf(other.Body);
            }
        }

        return null;
    }

    private static string? Lesser(Fit fit, int slot)
    {
        double residual = fit.Adjustment.ResidualArcmin[slot], sigma = SigmaArcmin(fit, slot);
        Series series = fit.Model.SeriesOf(slot);
        return IsMultiple(residual, 60, 10, sigma) ? "degrees misread"
            : !series.IsLunar && IsMultiple(residual, DoubleMath.Abs(60 * series.Row[Unknown.Clock]), 1, sigma) ? "time a minute out"
            : series.IsLunar && DoubleMath.Abs(residual) is > 29 and < 34 ? "wrong limb"
            : DoubleMath.Abs(residual) < 55 && DoubleMath.Abs(residual - DoubleMath.Round(residual)) < FitSigmas * sigma ? "minutes misread" : null;
    }

    private static bool Mends(Fit fit, int slot, Sight other, double sigmaArcmin)
    {
        RoundModel model = fit.Model;
        Prediction prediction = model.Predict(other, model.SeriesOf(slot).Leg, other.ClockTicks);
        double residual = model.All.ObservedArcmin[slot] - fit.Adjustment.StepOf(Unknown.Index) - prediction.ReadingRad / Angle.Arcmin;
        return prediction.BodySine > 0 && DoubleMath.Abs(residual) < FitSigmas * sigmaArcmin;
    }

    private static bool IsMultiple(double residualArcmin, double unitArcmin, int most, double sigmaArcmin)
    {
        if (unitArcmin < LeastUnitSigmas * sigmaArcmin)
        {
            return false;
        }

        long times = DoubleMath.Round(DoubleMath.Abs(residualArcmin) / unitArcmin);
        return times >= 1 && times <= most && DoubleMath.Abs(DoubleMath.Abs(residualArcmin) - times * unitArcmin) < FitSigmas * sigmaArcmin;
    }

    /// <summary>The sigma of the residual of a sight that the fit did not use.</summary>
    private static double SigmaArcmin(Fit fit, int slot)
    {
        Series series = fit.Model.SeriesOf(slot);
        return DoubleMath.Sqrt(fit.Adjustment.ScatterOf(series).PooledVariance * (1 + fit.Adjustment.LeverageOf(series, fit.Model.All.Time[slot])));
    }
}
