using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Drivers.Air;

/// <summary>A BMP280 or BME280 at either address. It measures in forced mode, which keeps the die cool, and never waits.</summary>
internal sealed class Bmp280
{
    private const int CalibrationRegister = 0x88;
    private const int IdRegister = 0xD0;
    private const int StatusRegister = 0xF3;
    private const int ControlRegister = 0xF4;
    private const int ConfigRegister = 0xF5;
    private const int DataRegister = 0xF7;

    private const int Bmp280Id = 0x58;
    private const int Bme280Id = 0x60;
    private const int MeasuringOrCopying = 0x09;

    /// <summary>One measurement, with the pressure oversampled 16 times and the temperature twice.</summary>
    private const int MeasureOnce = 0x55;

    private const int NotMeasured = 0x80000;
    private const long MeasuringTicks = 44 * Ticks.PerMillisecond;
    private const long IntervalTicks = 4 * Ticks.PerSecond;

    private readonly Registers[] addresses;
    private readonly byte[] single = new byte[1];
    private readonly byte[] singleSpare = new byte[1];
    private readonly byte[] data = new byte[6];
    private readonly byte[] dataSpare = new byte[6];
    private Registers registers;
    private Bmp280Calibration? calibration;
    private bool isMeasuring;
    private long dueAt;

    public Bmp280(II2cBus bus)
    {
        addresses = new[] { new Registers(bus, 0x76), new Registers(bus, 0x77) };
        registers = addresses[0];
    }

    /// <summary>True while the latest measurement is good.</summary>
    public bool HasAir { get; private set; }

    /// <summary>True when the chip was last looked for in vain, or gave nonsense.</summary>
    public bool HasFailed { get; private set; }

    public bool IsBme280 { get; private set; }

    public double TempC { get; private set; }

    public double PressureHpa { get; private set; }

    public void Poll(long now)
    {
        if (now < dueAt)
        {
            return;
        }

        bool isWell;
        if (isMeasuring)
        {
            isWell = HasAir = Collect();
            isMeasuring = false;
        }
        else
        {
            isWell = isMeasuring = (calibration != null || Find()) && registers.Write(ControlRegister, MeasureOnce);
        }

        if (!isWell)
        {
            // What comes back may be another chip, with other constants.
            calibration = null;
            HasAir = false;
        }

        HasFailed = !isWell || (HasFailed && !HasAir);
        dueAt = now + (isMeasuring ? MeasuringTicks + 10 * Ticks.PerMillisecond : IntervalTicks);
    }

    private static int Raw(byte[] bytes, int at) => (bytes[at] << 12) | (bytes[at + 1] << 4) | (bytes[at + 2] >> 4);

    private bool Find()
    {
        foreach (Registers candidate in addresses)
        {
            if (candidate.Read(IdRegister, single, singleSpare) && single[0] is Bmp280Id or Bme280Id)
            {
                registers = candidate;
                IsBme280 = single[0] == Bme280Id;
                byte[] constants = new byte[Bmp280Calibration.Bytes];
                if (IsIdle() && registers.Read(CalibrationRegister, constants, new byte[constants.Length]) && registers.Write(ConfigRegister, 0))
                {
                    calibration = new Bmp280Calibration(constants);
                    return true;
                }
            }
        }

        return false;
    }

    private bool IsIdle() => registers.Read(StatusRegister, single, singleSpare) && (single[0] & MeasuringOrCopying) == 0;

    private bool Collect()
    {
        if (!IsIdle() || !registers.Read(DataRegister, data, dataSpare))
        {
            return false;
        }

        // A chip that was reset holds a value that would pass for 26 °C and 820 hPa.
        int rawPressure = Raw(data, 0);
        int rawTemperature = Raw(data, 3);
        if ((rawPressure == NotMeasured && rawTemperature == NotMeasured)
            || !calibration!.TryCompensate(rawTemperature, rawPressure, out double tempC, out double pressureHpa))
        {
            return false;
        }

        TempC = tempC;
        PressureHpa = pressureHpa;
        return tempC is >= -40 and <= 85 && pressureHpa is >= 300 and <= 1100;
    }
}
