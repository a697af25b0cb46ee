using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Drivers.Controls;

/// <summary>A self-driving buzzer. A sound starts at once and is ended by <see cref="Poll"/>, so that nothing waits for it.</summary>
internal sealed class Buzzer
{
    public const long BeepTicks = 60 * Ticks.PerMillisecond;
    public const long GrowlTicks = 600 * Ticks.PerMillisecond;

    private const long Silent = long.MaxValue;

    private readonly IOutputPin pin;
    private long endsAt = Silent;

    public Buzzer(IOutputPin pin)
    {
        this.pin = pin;
        pin.Write(false);
    }

    public void Sound(long now, long lengthTicks)
    {
        pin.Write(false);
        pin.Write(true);
        endsAt = now + lengthTicks;
    }

    public void Poll(long now)
    {
        if (now >= endsAt)
        {
            pin.Write(false);
            endsAt = Silent;
        }
    }
}
