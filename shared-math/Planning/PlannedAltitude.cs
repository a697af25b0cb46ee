using Sextant.Sights;
using Sextant.Sky;

namespace Sextant.Planning;

/// <summary>An altitude that can be taken now.</summary>
internal sealed class PlannedAltitude
{
    public Body Body;
    public SightKind Kind;

    /// <summary>Of the centre.</summary>
    public double AltitudeDeg, AzimuthDeg;
}
