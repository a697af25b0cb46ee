// Code that compiles against nanoFramework's mscorlib and must not reach a device. One class a mistake.
using System;

namespace Sextant.Traps;

internal enum Colour
{
    Red,
}

internal sealed class GenericClass<T>
{
}

internal static class GenericMethod
{
    public static void Nothing<T>()
    {
    }
}

internal static class GenericDelegate
{
    public static object Make() => new Func<int>(() => 1);
}

internal static class RectangularField
{
    public static double[,]? Cells { get; set; }
}

internal static class RectangularLocal
{
    public static object Make() => new double[2, 2];
}

internal static class CheckedSum
{
    public static int Add(int a, int b) => checked(a + b);
}

internal static class CheckedCast
{
    public static int Narrow(long a) => checked((int)a);
}

internal static class BareMath
{
    public static double Root(double x) => Math.Sqrt(x);
}

internal static class DoubleJoined
{
    public static string Print(double x) => "x = " + x;
}

internal static class DoubleInterpolated
{
    public static string Print(double x) => $"{x:F1}";
}

internal static class DoubleParsed
{
    public static double Read(string text) => double.Parse(text);
}

internal static class EnumJoined
{
    public static string Print(Colour colour) => "colour " + colour;
}

internal static class EnumInterpolated
{
    public static string Print(Colour colour) => $"{colour}";
}

internal static class DateFromParts
{
    public static long Ticks(int day) => new DateTime(2027, 2, day).Ticks;
}

internal static class StaticReader
{
    public static readonly int Count = StaticOwner.Count();
}

internal static class StaticOwner
{
    private static readonly int[] Table = new int[3];

    public static int Count() => Table.Length;
}

[nanoFramework.TestFramework.TestClass]
internal sealed class TestWithState
{
    public int Count { get; set; }
}

internal static class Harmless
{
    public static string Print(double[][] rows, long index, Colour colour) => $"{(int)rows[index][0]} {(int)colour}";
}

internal interface IDefaultMethod
{
    int One() => 1;
}
