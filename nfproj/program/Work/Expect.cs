using System;
using Sextant.Fitting;

namespace Sextant.OnNanoClr.Work;

/// <summary>Work that gave up early must not pass for fast work.</summary>
internal static class Expect
{
    /// <summary>How slow the clock is in every round of the bench.</summary>
    public const int ClockCorrectionS = 300;

    public static void TheClockFound(Fix? fix)
    {
        double errorS = fix == null ? ClockCorrectionS : fix.ClockCorrectionS - ClockCorrectionS;
        That(fix != null && fix.Status == FixStatus.Fix && errorS * errorS < 30 * 30, "the fit did not find the clock's error. " + fix?.Message);
    }

    public static void That(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException("Nothing to measure: " + otherwise);
        }
    }
}
