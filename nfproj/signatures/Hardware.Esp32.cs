// Signatures only: never shipped, never run. See README.md.
namespace nanoFramework.Hardware.Esp32;

public enum DeviceFunction
{
    SPI1_MOSI,
    SPI1_MISO,
    SPI1_CLOCK,
    SPI2_MOSI,
    SPI2_MISO,
    SPI2_CLOCK,
    I2C1_DATA,
    I2C1_CLOCK,
    COM2_TX,
    COM2_RX,
}

public static class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value) => throw null!;
}

public static class HighResTimer
{
    public static ulong GetCurrent() => throw null!;
}
