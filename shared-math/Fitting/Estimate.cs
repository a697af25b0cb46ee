using Sextant.Numerics;
using Sextant.Sights;

namespace Sextant.Fitting;

/// <summary>A guess at the clock's correction and at the position at the last sight.</summary>
internal sealed class Estimate
{
    /// <summary>Longitude against mean time: 1' to 4 s.</summary>
    public const double LongitudeRadPerS = Angle.Turn / 86400;

    public double ClockS;
    public double LatRad;
    public double LonRad;

    public Estimate(double clockS, double latRad, double lonRad)
    {
        ClockS = clockS;
        LatRad = latRad;
        LonRad = lonRad;
    }

    public Estimate Copy() => new(ClockS, LatRad, LonRad);

    /// <summary>The same local time, with the clock corrected by so much more.</summary>
    public Estimate KeepingLocalTime(double seconds) => new(ClockS + seconds, LatRad, LonRad - seconds * LongitudeRadPerS);

    public Estimate KeepingPlace(double seconds) => new(ClockS + seconds, LatRad, LonRad);

    public double MilesTo(Estimate other) => Reckoning.MilesBetween(LatRad, LonRad, other.LatRad, other.LonRad);
}
