using Sextant.Numerics;
using Sextant.Sky;

namespace Sextant.Fitting;

/// <summary>Whether the bodies of the sights in use stand high enough, at the last estimate.</summary>
internal static class Visibility
{
    // The sines of 10° and of -1°, which allows for dip and a little error in the place.
    private const double LowSine = 0.17365;
    private const double HiddenSine = -0.01745;

    public static bool IsLow(Series series) => LowestSine(series) < LowSine;

    public static Body LowestBody(Series series) => series.MoonSine < series.BodySine ? Body.Moon : series.Model.Body;

    public static double LowestAltitudeDeg(Series series) => DoubleMath.Asin(LowestSine(series)) / Angle.Degree;

    /// <summary>A series with a body below the horizon, if there is one.</summary>
    public static Series? Hidden(RoundModel model)
    {
        foreach (Series series in model.Series)
        {
            if (series.UsedCount > 0 && LowestSine(series) < HiddenSine)
            {
                return series;
            }
        }

        return null;
    }

    private static double LowestSine(Series series) => series.MoonSine < series.BodySine ? series.MoonSine : series.BodySine;
}
