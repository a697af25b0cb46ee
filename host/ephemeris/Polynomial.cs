using Sextant.Numerics;

namespace Sextant.Ephemeris;

internal static class Polynomial
{
    /// <summary>An angle given as a power series in t, constant term first.</summary>
    public static double ArcsecToRad(double t, params ReadOnlySpan<double> arcsec)
    {
        double sum = 0;
        for (int power = arcsec.Length - 1; power >= 0; power--)
        {
            sum = sum * t + arcsec[power];
        }

        return sum * Angle.Arcsec;
    }
}
