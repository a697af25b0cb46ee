namespace Sextant.Ephemeris;

/// <summary>A body's place and motion in the ICRS.</summary>
internal readonly record struct State(Vector Km, Vector KmPerS)
{
    public static State operator +(State a, State b) => new(a.Km + b.Km, a.KmPerS + b.KmPerS);
}
