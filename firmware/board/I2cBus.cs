using System;
using System.Device.Gpio;
using System.Device.I2c;
using System.Threading;
using Sextant.Drivers.Buses;

namespace Sextant.Board;

internal sealed class I2cBus : II2cBus
{
    private const int ClocksInAByte = 9;

    private readonly int _bus;

    // The library wants one object an address, and few addresses are ever tried.
    private I2cDevice[] _devices = new I2cDevice[0];

    public I2cBus(int bus) => _bus = bus;

    /// <summary>A reset in mid-read leaves a chip holding the data line low: clocks it out of its byte.</summary>
    public static void Release(GpioController gpio, int dataPin, int clockPin)
    {
        GpioPin data = gpio.OpenPin(dataPin, PinMode.InputPullUp);
        GpioPin clock = gpio.OpenPin(clockPin, PinMode.OutputOpenDrain);
        for (int pulse = 0; pulse < ClocksInAByte && !(bool)data.Read(); pulse++)
        {
            clock.Write(false);
            Thread.Sleep(1);
            clock.Write(true);
            Thread.Sleep(1);
        }

        gpio.ClosePin(clockPin);
        gpio.ClosePin(dataPin);
    }

    public bool Write(int address, byte[] bytes) => Transfer(address, bytes, null);

    public bool WriteRead(int address, byte[] write, byte[] read) => Transfer(address, write, read);

    private bool Transfer(int address, byte[] write, byte[]? read)
    {
        try
        {
            I2cDevice device = DeviceAt(address);
            return (read == null ? device.Write(write) : device.WriteRead(write, read)).Status == I2cTransferStatus.FullTransfer;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    private I2cDevice DeviceAt(int address)
    {
        foreach (I2cDevice device in _devices)
        {
            if (device.ConnectionSettings.DeviceAddress == address)
            {
                return device;
            }
        }

        var more = new I2cDevice[_devices.Length + 1];
        Array.Copy(_devices, 0, more, 1, _devices.Length);
        more[0] = I2cDevice.Create(new I2cConnectionSettings(_bus, address, I2cBusSpeed.FastMode));
        _devices = more;
        return more[0];
    }
}
