using Sextant.Drivers.Buses;

namespace Sextant.Simulator.Chips;

internal sealed class SimulatedBuzzer : IOutputPin
{
    private readonly SimulatedTime _time;

    public SimulatedBuzzer(SimulatedTime time) => _time = time;

    public bool IsSounding { get; private set; }

    /// <summary>How many sounds have begun, long or short.</summary>
    public int Beeps { get; private set; }

    public long BeganAt { get; private set; }

    /// <summary>The length of the last sound that has ended.</summary>
    public long LastedTicks { get; private set; }

    public void Write(bool high)
    {
        if (high && !IsSounding)
        {
            Beeps++;
            BeganAt = _time.Ticks;
        }
        else if (IsSounding && !high)
        {
            LastedTicks = _time.Ticks - BeganAt;
        }

        IsSounding = high;
    }
}
