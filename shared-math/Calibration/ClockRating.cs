using Sextant.Fitting;

namespace Sextant.Calibration;

/// <summary>What one round said of the clock.</summary>
internal sealed class ClockRating
{
    public long UtcTicks;

    /// <summary>UTC less the clock. When the clock is stepped, take the step from this.</summary>
    public double CorrectionS;

    /// <summary>Zero for a round that trusted the clock, and so says nothing of it.</summary>
    public double SigmaS;

    public double PerIndexArcminS;

    public static ClockRating Of(Fix fix) => new()
    {
        UtcTicks = fix.UtcTicks,
        CorrectionS = fix.ClockCorrectionS,
        SigmaS = fix.ClockSigmaS,
        PerIndexArcminS = fix.ClockPerIndexArcminS,
    };
}
