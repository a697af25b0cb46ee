using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>A contact to ground that bounces as it closes and as it opens. It follows the time, so it can be pressed in the midst of any work.</summary>
internal sealed class SimulatedButton : IInputPin
{
    public const long BounceTicks = 5 * Ticks.PerMillisecond;

    private const long ChatterTicks = 3000;
    private const long Never = long.MaxValue / 2;

    private readonly SimulatedTime time;
    private long closesAt = Never;
    private long opensAt = Never;

    public SimulatedButton(SimulatedTime time) => this.time = time;

    /// <summary>When the firmware last looked at it, and the longest it has ever looked away.</summary>
    public long LookedAt { get; set; }

    public long LongestUnwatchedTicks { get; set; }

    /// <summary>Charged for each look, to stand for the processor's work between two of them.</summary>
    public long LookTicks { get; set; }

    public void PressAt(long ticks, long holdTicks)
    {
        closesAt = ticks;
        opensAt = ticks + holdTicks;
    }

    public void Hold() => PressAt(time.Ticks, Never / 2);

    public void Release() => opensAt = time.Ticks < opensAt ? time.Ticks : opensAt;

    public bool IsHigh()
    {
        long now = time.Ticks += LookTicks;
        if (now - LookedAt > LongestUnwatchedTicks)
        {
            LongestUnwatchedTicks = now - LookedAt;
        }

        LookedAt = now;
        if (now < closesAt || now >= opensAt + BounceTicks)
        {
            return true;
        }

        long sinceEdge = now - (now < opensAt ? closesAt : opensAt);
        bool hasBounced = sinceEdge < BounceTicks && sinceEdge / ChatterTicks % 3 == 1;
        return (now >= opensAt) != hasBounced;
    }
}
