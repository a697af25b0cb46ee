namespace Sextant.Tests.Checks.Scan;

/// <summary>What compiles against nanoFramework's mscorlib and then fails on the nanoCLR.</summary>
internal enum Trap
{
    /// <summary>Crashes or hangs.</summary>
    Generic,

    /// <summary>Crashes or hangs.</summary>
    RectangularArray,

    /// <summary>Crashes or hangs.</summary>
    DefaultInterfaceMethod,

    /// <summary>Wraps without throwing.</summary>
    CheckedArithmetic,

    /// <summary>Works in float on a stock ESP32.</summary>
    MathOutsideSeam,

    /// <summary>99.5 prints as 99.499999999999993, and "nan" parses.</summary>
    FloatingPointText,

    /// <summary>Gives the number, not the name.</summary>
    EnumText,

    /// <summary>30 February becomes 2 March.</summary>
    DateFromParts,

    /// <summary>Static constructors all run at start-up, in an order of the runtime's own, not on first use.</summary>
    StaticOrder,

    /// <summary>The test launcher calls each test with no instance.</summary>
    TestClassState,

    /// <summary>An assembly's array initialisers, code and strings are each addressed with 16 bits.</summary>
    TooLarge,
}

internal sealed record Finding(Trap Trap, string Place, string Detail)
{
    public override string ToString() => $"{Trap} in {Place}: {Detail}";
}
