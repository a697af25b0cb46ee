namespace Sextant.Drivers.Buses;

/// <summary>The registers of one chip on the I2C bus.</summary>
internal sealed class Registers
{
    private const int Attempts = 4;

    private readonly II2cBus bus;
    private readonly int address;
    private readonly byte[] pointer = new byte[1];
    private readonly byte[] assignment = new byte[2];

    public Registers(II2cBus bus, int address)
    {
        this.bus = bus;
        this.address = address;
    }

    public bool Write(int register, int value)
    {
        assignment[0] = (byte)register;
        assignment[1] = (byte)value;
        return Write(assignment);
    }

    /// <summary>One burst: the first register's number, then the values.</summary>
    public bool Write(byte[] burst)
    {
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (bus.Write(address, burst))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>I2C has no checksum, so a burst counts only when it reads the same twice running.</summary>
    /// <param name="spare">As long as <paramref name="values"/>.</param>
    public bool Read(int register, byte[] values, byte[] spare)
    {
        pointer[0] = (byte)register;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (bus.WriteRead(address, pointer, spare) && bus.WriteRead(address, pointer, values) && AreSame(values, spare))
            {
                return true;
            }
        }

        return false;
    }

    private static bool AreSame(byte[] a, byte[] b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] != b[i])
            {
                return false;
            }
        }

        return true;
    }
}
