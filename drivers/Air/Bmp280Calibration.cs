namespace Sextant.Drivers.Air;

/// <summary>A BMP280's own constants, and Bosch's floating-point compensation by them.</summary>
internal sealed class Bmp280Calibration
{
    public const int Bytes = 24;

    private readonly double[] t = new double[3];
    private readonly double[] p = new double[9];

    /// <summary>Little-endian words T1 to T3 and P1 to P9, of which only T1 and P1 are unsigned.</summary>
    public Bmp280Calibration(byte[] bytes)
    {
        for (int i = 0; i < t.Length; i++)
        {
            t[i] = Word(bytes, i, isSigned: i > 0);
        }

        for (int i = 0; i < p.Length; i++)
        {
            p[i] = Word(bytes, t.Length + i, isSigned: i > 0);
        }
    }

    /// <summary>False if the constants cannot be a chip's.</summary>
    public bool TryCompensate(int rawTemperature, int rawPressure, out double tempC, out double pressureHpa)
    {
        double d = rawTemperature - 16 * t[0];
        double fine = d * (t[1] / (1 << 14) + d * t[2] / (1L << 34));
        double x = fine / 2 - 64000;
        double offset = 16 * p[3] + x * (p[4] / (1 << 13) + x * p[5] / (1 << 29));
        double scale = p[0] * (1 + x * (p[1] / (1L << 34) + x * p[2] / (1L << 53)));
        tempC = fine / 5120;
        pressureHpa = 0;
        if (scale == 0)
        {
            return false;
        }

        double q = 6250 * ((1 << 20) - rawPressure - offset) / scale;
        pressureHpa = (q + (p[6] + q * (p[7] / (1 << 15) + q * p[8] / (1L << 31))) / 16) / 100;
        return true;
    }

    private static int Word(byte[] bytes, int index, bool isSigned)
    {
        int word = bytes[2 * index] | (bytes[2 * index + 1] << 8);
        return isSigned && word >= 0x8000 ? word - 0x10000 : word;
    }
}
