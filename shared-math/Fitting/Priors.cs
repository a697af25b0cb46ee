namespace Sextant.Fitting;

/// <summary>What is believed before the sights speak, as one sigma. docs/accuracy.md gives the reasons.</summary>
internal static class Priors
{
    public const double LunarArcmin = 0.22;
    public const double AltitudeArcmin = 0.8;

    /// <summary>The two scatters above count for as much as this many spare sights.</summary>
    public const double ScatterWeight = 4;

    /// <summary>What is left after an index check.</summary>
    public const double IndexArcmin = 0.07;

    /// <summary>Loose enough not to pull the answer when lunars on both sides measure it.</summary>
    public const double SolvedIndexArcmin = 3;

    public const double ReckoningMiles = 15;

    /// <summary>With no altitude to check it, and a clock in doubt, the reckoning is trusted less.</summary>
    public const double UncheckedReckoningMiles = 30;

    /// <summary>For the latitude in Walbeck's case, where the navigator vouches for it.</summary>
    public const double GivenLatitudeMiles = 5;

    public const double CurrentKn = 0.3;

    // These two only rank one solution against another, and never move one.
    public const double TypicalClockErrorS = 600;
    public const double TypicalReckoningErrorMiles = 60;
}
