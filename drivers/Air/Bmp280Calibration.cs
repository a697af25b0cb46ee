namespace Sextant.Drivers.Air;

/// <summary>A BMP280's own constants, and Bosch's floating-point compensation by them.</summary>
internal sealed class Bmp280Calibration
{
    public const int Bytes = 24;

    private readonly double[] _t = new double[3];
    private readonly double[] _p = new double[9];

    /// <summary>Little-endian words T1 to T3 and P1 to P9, of which only T1 and P1 are unsigned.</summary>
    public Bmp280Calibration(byte[] bytes)
    {
        for (int i = 0; i < _t.Length; i++)
        {
            _t[i] = Word(bytes, i, isSigned: i > 0);
        }

        for (int i = 0; i < _p.Length; i++)
        {
            _p[i] = Word(bytes, _t.Length + i, isSigned: i > 0);
        }
    }

    /// <summary>False if the constants cannot be a chip's.</summary>
    public bool TryCompensate(int rawTemperature, int rawPressure, out double tempC, out double pressureHpa)
    {
        double d = rawTemperature - 16 * _t[0];
        double fine = d * (_t[1] / (1 << 14) + d * _t[2] / (1L << 34));
        double x = fine / 2 - 64000;
        double offset = 16 * _p[3] + x * (_p[4] / (1 << 13) + x * _p[5] / (1 << 29));
        double scale = _p[0] * (1 + x * (_p[1] / (1L << 34) + x * _p[2] / (1L << 53)));
        tempC = fine / 5120;
        pressureHpa = 0;
        if (scale == 0)
        {
            return false;
        }

        double q = 6250 * ((1 << 20) - rawPressure - offset) / scale;
        pressureHpa = (q + (_p[6] + q * (_p[7] / (1 << 15) + q * _p[8] / (1L << 31))) / 16) / 100;
        return true;
    }

    private static int Word(byte[] bytes, int index, bool isSigned)
    {
        int word = bytes[2 * index] | (bytes[2 * index + 1] << 8);
        return isSigned && word >= 0x8000 ? word - 0x10000 : word;
    }
}
