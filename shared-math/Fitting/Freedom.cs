using Sextant.Numerics;
using Sextant.Sights;

namespace Sextant.Fitting;

/// <summary>Which unknowns the sights are left to find, and how far the others are doubted.</summary>
internal sealed class Freedom
{
    /// <summary>A free unknown's prior: it keeps the equations solvable and pulls nothing.</summary>
    public const double Unbounded = 1e6;

    // Parallax is a weak guide to position, but it is all there is with no horizon.
    private const double WeakestParallaxMiles = 120;

    // A line of position within 10° of a parallel says nothing of longitude.
    private const double LeastEastShare = 0.03;

    /// <summary>Each unknown's prior sigma; 0 for one that is known.</summary>
    public readonly double[] Sigma = new double[Unknown.Count];

    public bool Clock, North, East;
    public bool SolvesIndex;

    /// <summary>The angle at which the lines of position cross, as if they were two.</summary>
    public double SinCut;

    public Freedom()
    {
        Sigma[Unknown.Refraction] = 1;
        Sigma[Unknown.CurrentNorth] = Sigma[Unknown.CurrentEast] = Priors.CurrentKn;
    }

    /// <summary>True for a part of the position that stays at the reckoning, whose doubt still counts.</summary>
    public bool IsHeld(int unknown) => (unknown == Unknown.North && !North) || (unknown == Unknown.East && !East);

    public void Choose(Trust trust, Normals lunars, Normals altitudes, Series[] all)
    {
        Clock = trust != Trust.Clock;
        North = East = false;
        if (trust is Trust.Nothing or Trust.Clock)
        {
            ChoosePosition(lunars, trust == Trust.Clock ? 1 / (Priors.LunarArcmin * Priors.LunarArcmin) : 0, altitudes);
        }

        double reckonedMiles = trust is Trust.LocalTime or Trust.Position ? 0 : North || East ? Priors.ReckoningMiles : Priors.UncheckedReckoningMiles;
        SolvesIndex = Clock && AreOnBothSides(all);
        Sigma[Unknown.Clock] = Clock ? Unbounded : 0;
        Sigma[Unknown.North] = North ? Unbounded : trust == Trust.LocalTime ? Priors.GivenLatitudeMiles : reckonedMiles;
        Sigma[Unknown.East] = East ? Unbounded : reckonedMiles;
        Sigma[Unknown.Index] = SolvesIndex ? Priors.SolvedIndexArcmin : Priors.IndexArcmin;
    }

    // An index error makes a growing distance late and a shrinking one early.
    private static bool AreOnBothSides(Series[] all)
    {
        const double ClearRateArcsecPerS = 0.1;
        bool growing = false, shrinking = false;
        foreach (Series series in all)
        {
            if (series.IsLunar && series.UsedCount > 0)
            {
                growing |= series.RateArcsecPerS > ClearRateArcsecPerS;
                shrinking |= series.RateArcsecPerS < -ClearRateArcsecPerS;
            }
        }

        return growing && shrinking;
    }

    private void ChoosePosition(Normals lunars, double lunarWeight, Normals altitudes)
    {
        const double AltitudeWeight = 1 / (Priors.AltitudeArcmin * Priors.AltitudeArcmin);
        double north = lunarWeight * lunars[Unknown.North, Unknown.North] + AltitudeWeight * altitudes[Unknown.North, Unknown.North];
        double east = lunarWeight * lunars[Unknown.East, Unknown.East] + AltitudeWeight * altitudes[Unknown.East, Unknown.East];
        double both = lunarWeight * lunars[Unknown.North, Unknown.East] + AltitudeWeight * altitudes[Unknown.North, Unknown.East];
        double total = north + east;
        if (total < 1 / (WeakestParallaxMiles * WeakestParallaxMiles))
        {
            return;
        }

        // The information along the worst direction must beat the reckoning's.
        double determinant = north * east - both * both;
        double worstMiles = lunarWeight * lunars[Unknown.Index, Unknown.Index] > 0 ? WeakestParallaxMiles : Priors.ReckoningMiles;
        bool crossed = determinant * worstMiles * worstMiles > total;
        East = crossed || east > LeastEastShare * total;
        North = crossed || !East;
        SinCut = 2 * DoubleMath.Sqrt(determinant) / total;
    }
}
