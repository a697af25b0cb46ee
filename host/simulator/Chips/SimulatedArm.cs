using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>The index arm, with the drum that drives it. A jump of whole degrees is the quick release: the drum does not see it.</summary>
internal sealed class SimulatedArm
{
    private readonly SimulatedTime time;
    private double startDeg;
    private double rateDegPerS;
    private long startTicks;

    public SimulatedArm(SimulatedTime time) => this.time = time;

    /// <summary>Where the arm stands. Setting it stops any movement.</summary>
    public double ReadingDeg
    {
        get => rateDegPerS == 0 ? startDeg : startDeg + rateDegPerS * Ticks.ToSeconds(time.Ticks - startTicks);
        set
        {
            startDeg = value;
            rateDegPerS = 0;
        }
    }

    /// <summary>Keeps the drum turning.</summary>
    public void Wind(double degreesPerSecond)
    {
        startDeg = ReadingDeg;
        startTicks = time.Ticks;
        rateDegPerS = degreesPerSecond;
    }
}
