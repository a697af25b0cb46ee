namespace Sextant.Fitting;

/// <summary>The columns of the fit. Residuals are in minutes of arc.</summary>
internal static class Unknown
{
    /// <summary>Seconds.</summary>
    public const int Clock = 0;

    /// <summary>Minutes of great circle, at the last sight.</summary>
    public const int North = 1;

    public const int East = 2;

    /// <summary>Minutes, common to all readings.</summary>
    public const int Index = 3;

    /// <summary>In its own sigmas.</summary>
    public const int Refraction = 4;

    /// <summary>Knots. Only a long run has these two.</summary>
    public const int CurrentNorth = 5;

    public const int CurrentEast = 6;

    public const int CountWithoutCurrent = 5;
    public const int Count = 7;
}
