// Signatures only: never shipped, never run. See README.md.
namespace System.Device.I2c;

public enum I2cBusSpeed
{
    FastMode,
}

public enum I2cTransferStatus
{
    FullTransfer,
}

public struct I2cTransferResult
{
    public I2cTransferStatus Status => throw null!;
}

public sealed class I2cConnectionSettings
{
    public I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed) => throw null!;

    public int DeviceAddress => throw null!;
}

public class I2cDevice
{
    public I2cConnectionSettings ConnectionSettings => throw null!;

    public static I2cDevice Create(I2cConnectionSettings settings) => throw null!;

    public I2cTransferResult Write(SpanByte buffer) => throw null!;

    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer) => throw null!;
}
