using System;
using Sextant.Drivers.Buses;

namespace Sextant.Tests.Device.Drivers;

/// <summary>One chip whose registers hold what the test put there. Writes are only noted.</summary>
internal sealed class RecordedI2c : II2cBus
{
    private readonly int _chipAddress;
    private readonly byte[] _registers = new byte[256];

    public RecordedI2c(int address) => _chipAddress = address;

    public string Sent { get; private set; } = "";

    public RecordedI2c With(int register, string hex)
    {
        byte[] bytes = Hex.Bytes(hex);
        Array.Copy(bytes, 0, _registers, register, bytes.Length);
        return this;
    }

    public bool Write(int address, byte[] bytes)
    {
        Sent += address == _chipAddress ? "[" + Hex.Of(bytes, bytes.Length) + "]" : "";
        return address == _chipAddress;
    }

    public bool WriteRead(int address, byte[] write, byte[] read)
    {
        if (address == _chipAddress)
        {
            Array.Copy(_registers, write[0], read, 0, read.Length);
        }

        return address == _chipAddress;
    }
}
