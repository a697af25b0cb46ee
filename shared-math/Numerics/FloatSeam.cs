using System;

namespace Sextant.Numerics;

/// <summary>
/// The only door to <c>System.Math</c>, which works in float on a stock ESP32.
/// The casts make a PC just as coarse, so that no test passes on precision the device lacks.
/// </summary>
internal static class FloatSeam
{
    public static double Sqrt(double x) => (float)Math.Sqrt((float)x);

    public static double Atan2(double y, double x) => (float)Math.Atan2((float)y, (float)x);
}
