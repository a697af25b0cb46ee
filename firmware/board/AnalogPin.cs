using System.Device.Adc;
using Sextant.Drivers.Buses;

namespace Sextant.Board;

/// <summary>A channel of the ADC, which the runtime opens at 12 bits and its widest range.</summary>
internal sealed class AnalogPin : IAnalogInput
{
    // Espressif's straight line for a chip with the nominal 1.1 V reference. Chips differ from it by up to 9 %.
    private const int ZeroMillivolts = 142;
    private const int SpanMillivolts = 3300;
    private const int Steps = 4096;

    private readonly AdcChannel _channel;

    public AnalogPin(int channel) => _channel = new AdcController().OpenChannel(channel);

    public int ReadMillivolts() => ZeroMillivolts + _channel.ReadValue() * SpanMillivolts / Steps;
}
