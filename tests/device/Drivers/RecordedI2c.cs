using System;
using Sextant.Drivers.Buses;

namespace Sextant.Tests.Device.Drivers;

/// <summary>One chip whose registers hold what the test put there. Writes are only noted.</summary>
internal sealed class RecordedI2c : II2cBus
{
    private readonly int chipAddress;
    private readonly byte[] registers = new byte[256];

    public RecordedI2c(int address) => chipAddress = address;

    public string Sent { get; private set; } = "";

    public RecordedI2c With(int register, string hex)
    {
        byte[] bytes = Hex.Bytes(hex);
        Array.Copy(bytes, 0, registers, register, bytes.Length);
        return this;
    }

    public bool Write(int address, byte[] bytes)
    {
        Sent += address == chipAddress ? "[" + Hex.Of(bytes, bytes.Length) + "]" : "";
        return address == chipAddress;
    }

    public bool WriteRead(int address, byte[] write, byte[] read)
    {
        if (address == chipAddress)
        {
            Array.Copy(registers, write[0], read, 0, read.Length);
        }

        return address == chipAddress;
    }
}
