// Signatures only: never shipped, never run. See README.md.
namespace System.Device.Adc;

public class AdcChannel
{
    public int ReadValue() => throw null!;
}

public class AdcController
{
    public AdcChannel OpenChannel(int channelNumber) => throw null!;
}
