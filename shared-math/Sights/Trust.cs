namespace Sextant.Sights;

/// <summary>What a round takes as known.</summary>
internal enum Trust
{
    /// <summary>Clock and reckoning are both in doubt.</summary>
    Nothing,

    /// <summary>Walbeck's case: the clock and the reckoned longitude together give the right local time.</summary>
    LocalTime,

    Position,
    Clock,
}
