using System;
using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>A BMP280 with the constants of the datasheet's example.</summary>
internal sealed class SimulatedBmp280 : I2cChip
{
    private const int NotMeasured = 0x80000;

    /// <summary>T1 to T3, then P1 to P9.</summary>
    private static readonly int[] K = { 27504, 26435, -1000, 36477, -10685, 3024, 2855, 140, -7, 15500, -14600, 6000 };

    /// <summary>The typical length of a measurement, by the pressure's oversampling.</summary>
    private static readonly int[] MeasuringTenthsOfMs = { 35, 55, 75, 115, 195, 375, 375, 375 };

    private readonly SimulatedTime _time;
    private readonly byte[] _registers = new byte[256];
    private int _pointer;
    private long _doneAt;
    private int _rawTemperature;
    private int _rawPressure;

    public SimulatedBmp280(SimulatedTime time)
        : base(0x76)
    {
        _time = time;
        for (int i = 0; i < K.Length; i++)
        {
            _registers[0x88 + 2 * i] = (byte)K[i];
            _registers[0x89 + 2 * i] = (byte)(K[i] >> 8);
        }

        Id = 0x58;
        Feel(10, 1010);
        PowerUp();
    }

    /// <summary>0x60 makes it a BME280.</summary>
    public byte Id
    {
        get => _registers[0xD0];
        set => _registers[0xD0] = value;
    }

    /// <summary>Puts it in this air, by finding the raw values that the compensation turns into it.</summary>
    public void Feel(double tempC, double pressureHpa)
    {
        _rawTemperature = _rawPressure = 0;
        for (int bit = 1 << 19; bit > 0; bit >>= 1)
        {
            _rawTemperature += Fine(_rawTemperature + bit) / 5120 <= tempC ? bit : 0;
        }

        for (int bit = 1 << 19; bit > 0; bit >>= 1)
        {
            _rawPressure += Pascals(_rawPressure + bit) >= pressureHpa * 100 ? bit : 0;
        }
    }

    public override void PowerUp()
    {
        _registers[0xF3] = _registers[0xF4] = _registers[0xF5] = 0;
        Store(0xF7, NotMeasured);
        Store(0xFA, NotMeasured);
    }

    /// <summary>A write is pairs of a register and its value; a register alone is where the next read starts.</summary>
    public override void Write(byte[] bytes)
    {
        _pointer = bytes[0];
        for (int i = 0; i + 1 < bytes.Length; i += 2)
        {
            byte value = bytes[i + 1];
            if (bytes[i] == 0xE0 && value == 0xB6)
            {
                PowerUp();
            }
            else if (bytes[i] is 0xF4 or 0xF5)
            {
                _registers[bytes[i]] = value;
            }

            if (bytes[i] == 0xF4 && (value & 3) != 0)
            {
                _registers[0xF3] = 0x08;
                _doneAt = _time.Ticks + MeasuringTenthsOfMs[(value >> 2) & 7] * Ticks.PerMillisecond / 10;
            }
        }
    }

    public override void Read(byte[] bytes)
    {
        if (_registers[0xF3] != 0 && _time.Ticks >= _doneAt)
        {
            Store(0xF7, (_registers[0xF4] & 0x1C) == 0 ? NotMeasured : _rawPressure);
            Store(0xFA, (_registers[0xF4] & 0xE0) == 0 ? NotMeasured : _rawTemperature);
            _registers[0xF3] = 0;
            _registers[0xF4] &= 0xFC;
        }

        Array.Copy(_registers, _pointer, bytes, 0, bytes.Length);
    }

    private static double Fine(int uT)
    {
        double d = uT - 16.0 * K[0];
        return d * K[1] / 16384 + d * d * K[2] / 17179869184.0;
    }

    private double Pascals(int uP)
    {
        double x = Fine(_rawTemperature) / 2 - 64000;
        double o = 16.0 * K[6] + x * K[7] / 8192 + x * x * K[8] / 536870912;
        double s = K[3] * (1 + x * K[4] / 17179869184.0 + x * x * K[5] / 9007199254740992.0);
        double q = 6250 * (1048576 - uP - o) / s;
        return q + (K[9] + q * K[10] / 32768 + q * q * K[11] / 2147483648.0) / 16;
    }

    private void Store(int register, int raw)
    {
        _registers[register] = (byte)(raw >> 12);
        _registers[register + 1] = (byte)(raw >> 4);
        _registers[register + 2] = (byte)(raw << 4);
    }
}
