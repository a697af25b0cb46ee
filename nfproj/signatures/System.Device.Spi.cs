// Signatures only: never shipped, never run. See README.md.
namespace System.Device.Spi;

public enum SpiMode
{
}

public sealed class SpiConnectionSettings
{
    public SpiConnectionSettings(int busId, int chipSelectLine) => throw null!;

    public SpiMode Mode { set => throw null!; }

    public int ClockFrequency { set => throw null!; }
}

public class SpiDevice : IDisposable
{
    public static SpiDevice Create(SpiConnectionSettings settings) => throw null!;

    public void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer) => throw null!;

    public void Dispose() => throw null!;
}
