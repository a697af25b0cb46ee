using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Tests.Device;

/// <summary>Assertions that mean the same under MSTest and nanoFramework.TestFramework.</summary>
internal static class Check
{
    public static void True(bool holds, string what) => Assert.IsTrue(holds, what);

    public static void False(bool holds, string what) => True(!holds, "not " + what);

    public static void Equal(long expected, long actual) =>
        True(expected == actual, "expected " + expected.ToString() + ", got " + actual.ToString());

    public static void Equal(string expected, string actual) =>
        True(expected == actual, "expected \"" + expected + "\", got \"" + actual + "\"");

    public static void Contains(string part, string text) =>
        True(text != null && text.IndexOf(part) >= 0, "expected \"" + part + "\" in \"" + text + "\"");

    public static void Near(double expected, double actual, double tolerance)
    {
        bool near = DoubleMath.IsFinite(actual) && DoubleMath.Abs(actual - expected) <= tolerance;
        True(near, near ? "" : "expected " + Format.Fixed(expected, 9) + ", got " + Format.Fixed(actual, 9));
    }
}
