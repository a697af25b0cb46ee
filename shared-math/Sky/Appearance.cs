namespace Sextant.Sky;

/// <summary>Where a body's centre is seen.</summary>
internal sealed class Appearance
{
    public double AltitudeDeg;
    public double AzimuthDeg;
    public double SemidiameterDeg;
    public double DistanceKm;
}
