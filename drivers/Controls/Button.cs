using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Drivers.Controls;

/// <summary>A contact to ground. A press counts at its first edge, and the next only after the contact has stayed open.</summary>
internal sealed class Button
{
    private const long SettleTicks = 20 * Ticks.PerMillisecond;
    private const long FirstRepeatTicks = 450 * Ticks.PerMillisecond;
    private const long RepeatTicks = 90 * Ticks.PerMillisecond;
    private const long Never = long.MaxValue;

    private readonly IInputPin pin;
    private readonly bool repeats;
    private bool isDown;
    private long settledAt = Never;
    private long repeatAt = Never;

    /// <param name="repeats">True if holding it down presses it again and again.</param>
    public Button(IInputPin pin, bool repeats = false)
    {
        this.pin = pin;
        this.repeats = repeats;

        // A contact that is closed at power-on, or jammed, is no press.
        isDown = !pin.IsHigh();
    }

    public bool WasPressed(long now)
    {
        if (pin.IsHigh())
        {
            if (isDown)
            {
                settledAt = settledAt == Never ? now + SettleTicks : settledAt;
                isDown = now < settledAt;
            }

            return false;
        }

        settledAt = Never;
        if (isDown && now < repeatAt)
        {
            return false;
        }

        repeatAt = repeats ? now + (isDown ? RepeatTicks : FirstRepeatTicks) : Never;
        isDown = true;
        return true;
    }
}
