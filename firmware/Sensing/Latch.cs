using Sextant.Drivers.Encoders;

namespace Sextant.Firmware.Sensing;

/// <summary>The angle and the instant of one pull of the trigger.</summary>
internal sealed class Latch
{
    /// <summary>By the processor's timer.</summary>
    public long TimerTicks;

    public EncoderState State;
    public long Counts;
    public double ReadingDeg;
    public bool HasBacklash;

    public bool HasAngle => State <= EncoderState.Weak;
}
