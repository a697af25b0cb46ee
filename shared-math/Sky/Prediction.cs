namespace Sextant.Sky;

/// <summary>What a perfect sextant would read, and how that changes with each thing that may be wrong.</summary>
internal sealed class Prediction
{
    public double ReadingRad;

    /// <summary>As the bodies move, with local sidereal time held.</summary>
    public double RadPerS;

    /// <summary>For each radian of great circle that the observer moves.</summary>
    public double PerNorth, PerEast;

    /// <summary>The part of the reading that is refraction.</summary>
    public double RefractionRad;

    /// <summary>One sigma of that part, with its sign.</summary>
    public double RefractionDoubtRad;

    /// <summary>The sines of the seen altitudes. In an altitude sight both are the body's.</summary>
    public double MoonSine, BodySine;

    public double CosLat;
}
