using Sextant.Numerics;

namespace Sextant.Ephemeris;

/// <summary>One moment on two time scales, each in ticks from J2000.0.</summary>
internal readonly record struct Instant(long TtTicks, long Ut1Ticks)
{
    public double Centuries => TtTicks / (36525.0 * Ticks.PerDay);

    /// <summary>The time of JPL's kernels. The one yearly term is good to 30 µs.</summary>
    public long TdbTicks => TtTicks + Ticks.FromSeconds(0.001657 * Math.Sin(628.3076 * Centuries + 6.2401));
}
