using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>A DS3231 with its backup cell, and its 1 Hz output as a pin.</summary>
internal sealed class SimulatedDs3231 : I2cChip, IInputPin
{
    private const int TimeRegisters = 7;
    private const int Control = 0x0E;
    private const int Status = 0x0F;
    private const byte OscillatorStopped = 0x80;

    private readonly SimulatedTime time;
    private readonly byte[] registers = new byte[0x13];
    private int pointer;
    private long setTo;
    private long setAt;
    private long snapshotSecond;

    public SimulatedDs3231(SimulatedTime time)
        : base(0x68)
    {
        this.time = time;
        registers[0x11] = 0x19;
        registers[0x12] = 0x40;
        LoseBackup();
    }

    /// <summary>Positive when it gains.</summary>
    public double DriftPpm { get; set; }

    /// <summary>True for a look-alike whose second begins on the rising edge.</summary>
    public bool TicksOnRisingEdge { get; set; }

    public bool IsPulseWired { get; set; } = true;

    /// <summary>What the chip holds, with the fraction of a second that it cannot tell.</summary>
    public long ShownTicks => setTo + (time.Ticks - setAt) + (long)((time.Ticks - setAt) * DriftPpm * 1e-6);

    /// <summary>As if it had been set long ago, and had run ever since.</summary>
    public void Keep(long shownTicks)
    {
        setTo = shownTicks;
        setAt = time.Ticks;
        registers[Status] = 0x08;
    }

    /// <summary>The cell ran flat while the instrument was off.</summary>
    public void LoseBackup()
    {
        Keep(CivilDate.ToTicks(2000, 1, 1));
        registers[Control] = 0x1C;
        registers[Status] |= OscillatorStopped;
    }

    public bool IsHigh() =>
        !IsPresent || !IsPulseWired || (registers[Control] & 0x1C) != 0 || (ShownTicks % Ticks.PerSecond >= Ticks.PerSecond / 2) != TicksOnRisingEdge;

    public override void PowerUp() => pointer = 0;

    public override void Write(byte[] bytes)
    {
        pointer = bytes[0] % registers.Length;
        if (bytes.Length == 1)
        {
            return;
        }

        Snapshot();
        bool setsTime = pointer < TimeRegisters;
        long fraction = pointer == 0 ? 0 : ShownTicks % Ticks.PerSecond;
        for (int i = 1; i < bytes.Length; i++)
        {
            // The stop flag can be cleared but not set.
            registers[pointer] = pointer == Status ? (byte)(bytes[i] & (registers[Status] | ~OscillatorStopped)) : bytes[i];
            pointer = (pointer + 1) % registers.Length;
        }

        if (setsTime)
        {
            setTo = fraction + CivilDate.ToTicks(2000 + Decimal(6), Decimal(5), Decimal(4), Decimal(2), Decimal(1), Decimal(0));
            setAt = time.Ticks;
            snapshotSecond = 0;
        }
    }

    public override void Read(byte[] bytes)
    {
        Snapshot();
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = registers[pointer];
            pointer = (pointer + 1) % registers.Length;
        }
    }

    private static byte Bcd(long value) => (byte)(value / 10 * 16 + value % 10);

    private int Decimal(int register)
    {
        int bcd = register == 5 ? registers[5] & 0x1F : registers[register];
        return bcd / 16 * 10 + bcd % 16;
    }

    private void Snapshot()
    {
        long second = ShownTicks / Ticks.PerSecond;
        if (second == snapshotSecond)
        {
            return;
        }

        snapshotSecond = second;
        CivilDate.FromTicks(second * Ticks.PerSecond, out int year, out int month, out int day);
        registers[0] = Bcd(second % 60);
        registers[1] = Bcd(second / 60 % 60);
        registers[2] = Bcd(second / 3600 % 24);
        registers[3] = (byte)(second / 86400 % 7 + 1);
        registers[4] = Bcd(day);
        registers[5] = (byte)(Bcd(month) | (registers[5] & 0x80));
        registers[6] = Bcd(year % 100);
    }
}
