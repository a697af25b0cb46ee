namespace Sextant.Working;

/// <summary>One lunar, worked by itself.</summary>
internal sealed class LunarWorking
{
    /// <summary>Its index in the round as given.</summary>
    public int Sight;

    /// <summary>With its index and arc corrections.</summary>
    public double ObservedDeg;

    public double WArcsec;

    /// <summary>The reading less w: a geocentric distance.</summary>
    public double ClearedDeg;

    /// <summary>When the almanac has that distance; 0 if at no time near the fix's.</summary>
    public long UtcTicks;

    /// <summary>The local time of the fix, less that Greenwich time.</summary>
    public double LonDeg;

    /// <summary>True where both altitudes were measured, and the two classical clearings are filled in.</summary>
    public bool HasClassical;

    public double BordaDeg, DunthorneDeg;
}
