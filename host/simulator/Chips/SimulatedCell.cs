using Sextant.Drivers.Buses;

namespace Sextant.Simulator.Chips;

/// <summary>A Li-ion cell behind a divider of two equal resistors.</summary>
internal sealed class SimulatedCell : IAnalogInput
{
    public int Millivolts { get; set; } = 4000;

    public int ReadMillivolts() => Millivolts / 2;
}
