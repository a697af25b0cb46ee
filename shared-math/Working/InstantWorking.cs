namespace Sextant.Working;

/// <summary>The model at one of a series' three instants.</summary>
internal sealed class InstantWorking
{
    public readonly long UtcTicks;
    public readonly BodyPlaces Moon, Body;

    /// <summary>Of the centres, from the Earth's centre.</summary>
    public double GeocentricDeg;

    /// <summary>Of the limbs, from the deck.</summary>
    public double SeenDeg;

    public InstantWorking(long utcTicks, BodyPlaces moon, BodyPlaces body)
    {
        UtcTicks = utcTicks;
        Moon = moon;
        Body = body;
    }

    public double WArcsec => 3600 * (SeenDeg - GeocentricDeg);
}
