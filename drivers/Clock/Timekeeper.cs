using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Drivers.Clock;

/// <summary>The DS3231's time to a few milliseconds, carried between its seconds on the processor's timer.</summary>
/// <remarks>
/// The clock less the timer is kept between two bounds, which each look at the chip tightens. The chip is looked at on
/// both edges of its 1 Hz output, so it does not matter which of them marks the second; with no output it is looked at
/// on every poll. If the chip fails, the timer alone keeps the time.
/// </remarks>
internal sealed class Timekeeper
{
    /// <summary>The timer's crystal is taken to be within 100 ppm of the clock.</summary>
    private const long DriftDivisor = 10_000;

    /// <summary>Between polls this close, no edge of the output can hide.</summary>
    private const long WatchedTicks = 400 * Ticks.PerMillisecond;

    private const long PulseDeadTicks = 950 * Ticks.PerMillisecond;
    private const long FrozenTicks = 1500 * Ticks.PerMillisecond;
    private const long CheckTicks = Ticks.PerSecond;
    private const long SharpTicks = 20 * Ticks.PerMillisecond;

    /// <summary>The board's rests last up to 10 ms, so the loop stays awake from this long before a second.</summary>
    private const long ApproachTicks = 12 * Ticks.PerMillisecond;

    private const long FineTicks = 2 * Ticks.PerMillisecond;

    private readonly Ds3231 chip;
    private readonly IInputPin pulse;
    private readonly ITimer timer;

    private long low;
    private long high;
    private long boundedAt;
    private long second;
    private long secondSeenAt;
    private long polledAt;
    private long edgeAt;
    private long checkAt;
    private bool level;
    private bool isFrozen;
    private bool mustWrite;

    public Timekeeper(II2cBus bus, IInputPin pulse, ITimer timer)
    {
        chip = new Ds3231(bus);
        this.pulse = pulse;
        this.timer = timer;
        level = pulse.IsHigh();
        polledAt = timer.NowTicks();
        edgeAt = polledAt - PulseDeadTicks;
        Poll(polledAt);
    }

    public ClockState State { get; private set; } = ClockState.Absent;

    /// <summary>False until the chip has given a time that can be believed, or one has been set.</summary>
    public bool HasTime { get; private set; }

    /// <summary>True when the time is known to 10 ms, which takes up to a second from the start.</summary>
    public bool IsSharp => HasTime && high - low <= SharpTicks;

    public bool HasPulse => polledAt - edgeAt < PulseDeadTicks;

    /// <summary>The sum of the jumps that the chip has made of its own accord, as when it is swapped for another.</summary>
    public long JumpedTicks { get; private set; }

    public long NowTicks() => TicksAt(timer.NowTicks());

    /// <summary>What the clock showed at an instant of the timer.</summary>
    public long TicksAt(long timerTicks) => timerTicks + (low + high) / 2;

    /// <summary>True while a rest would blur or miss the start of a second that is waited for.</summary>
    public bool WantsWatching(long now) =>
        (mustWrite || (State == ClockState.Running && high - low > FineTicks))
        && (now + low + ApproachTicks) % Ticks.PerSecond < ApproachTicks + high - low + FineTicks;

    /// <summary>Moves the time at once. The chip follows at the start of the next second.</summary>
    public void Step(long ticks)
    {
        low = high = (low + high) / 2 + ticks;
        HasTime = true;
        mustWrite = true;
    }

    /// <summary>True from a <see cref="Step"/> until the chip has taken it.</summary>
    public bool IsSetting => mustWrite;

    public void Poll(long now)
    {
        bool isEdge = pulse.IsHigh() != level;
        bool wasWatched = now - polledAt < WatchedTicks && now - edgeAt < PulseDeadTicks;
        if (isEdge)
        {
            level = !level;
            edgeAt = now;
        }

        if (mustWrite)
        {
            WriteOnTheSecond(now);
        }
        else
        {
            bool wasRunning = State == ClockState.Running;
            if (now >= checkAt)
            {
                Check(now);
            }

            if (State == ClockState.Running && (isEdge || !wasWatched || !wasRunning))
            {
                Look(now, isEdge && wasWatched && wasRunning);
            }
        }

        polledAt = now;
    }

    private void Check(long now)
    {
        checkAt = now + CheckTicks;
        State = !chip.TryCheck(out bool hasStopped) ? ClockState.Absent : hasStopped || isFrozen ? ClockState.Stopped : ClockState.Running;
    }

    private void Look(long before, bool isFirstEdgeSinceLastLook)
    {
        if (!chip.TryRead(out long shown))
        {
            State = ClockState.Absent;
            return;
        }

        long after = timer.NowTicks();
        isFrozen = shown == second && before - secondSeenAt > FrozenTicks;
        if (shown == 0 || isFrozen)
        {
            State = ClockState.Stopped;
            return;
        }

        // With no edge up to the last poll, the second shown had not begun by then.
        bool hasJustBegun = isFirstEdgeSinceLastLook && shown == second + Ticks.PerSecond;
        bool isNew = shown != second;
        if (Tighten(shown - after, hasJustBegun ? shown - polledAt : shown + Ticks.PerSecond - before, after, isNew) && isNew)
        {
            second = shown;
            secondSeenAt = before;
        }
    }

    private bool Tighten(long newLow, long newHigh, long now, bool mayJump)
    {
        long drift = (now - boundedAt) / DriftDivisor + 1;
        if (HasTime && newLow <= high + drift && low - drift <= newHigh)
        {
            low = newLow > low - drift ? newLow : low - drift;
            high = newHigh < high + drift ? newHigh : high + drift;
        }
        else if (mayJump && chip.TryRead(out long again) && again - now >= newLow && again - now <= newLow + Ticks.PerSecond)
        {
            // A jump is believed only when a further read bears it out.
            JumpedTicks += HasTime ? (newLow + newHigh - low - high) / 2 : 0;
            HasTime = true;
            low = newLow;
            high = newHigh;
        }
        else
        {
            return false;
        }

        boundedAt = now;
        return true;
    }

    private void WriteOnTheSecond(long now)
    {
        long late = (now + low) % Ticks.PerSecond;
        if (late > FineTicks || now + low - late == second)
        {
            return;
        }

        second = now + low - late;
        secondSeenAt = now;
        mustWrite = !chip.TrySet(second);
        State = mustWrite ? ClockState.Absent : ClockState.Running;
        if (!mustWrite)
        {
            // The chip's second began at some instant of the write.
            boundedAt = timer.NowTicks();
            low = second - boundedAt;
            high = second - now;
            isFrozen = false;
        }
    }
}
