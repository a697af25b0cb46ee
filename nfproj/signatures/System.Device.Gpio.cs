// Signatures only: never shipped, never run. See README.md.
namespace System.Device.Gpio;

public enum PinMode
{
    Input,
    InputPullUp,
    Output,
    OutputOpenDrain,
}

public readonly struct PinValue
{
    public static implicit operator PinValue(bool value) => throw null!;

    public static explicit operator bool(PinValue value) => throw null!;
}

public sealed class GpioPin
{
    public PinValue Read() => throw null!;

    public void Write(PinValue value) => throw null!;
}

public sealed class GpioController
{
    public GpioPin OpenPin(int pinNumber, PinMode mode) => throw null!;

    public void ClosePin(int pinNumber) => throw null!;
}
