using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>An SPI bus with one chip, which charges each transfer its time on the wire.</summary>
internal sealed class SimulatedSpiBus : ISpiDevice
{
    private readonly SimulatedTime time;
    private readonly BusNoise noise;
    private readonly ISpiChip chip;
    private int mode;
    private long byteTicks;

    public SimulatedSpiBus(SimulatedTime time, BusNoise noise, ISpiChip chip)
    {
        this.time = time;
        this.noise = noise;
        this.chip = chip;
    }

    public bool IsPlugged { get; set; } = true;

    /// <summary>What the data line reads with nothing driving it.</summary>
    public byte FloatingLevel { get; set; } = 0xFF;

    public void Open(int mode, int clockHz)
    {
        this.mode = mode;
        byteTicks = 8 * Ticks.PerSecond / clockHz;
    }

    public void Transfer(byte[] write, byte[] read)
    {
        if (IsPlugged && mode == chip.Mode)
        {
            chip.Exchange(write, read);
        }
        else
        {
            for (int i = 0; i < read.Length; i++)
            {
                read[i] = FloatingLevel;
            }
        }

        noise.Disturb(read);
        time.Ticks += read.Length * byteTicks;
    }
}
