namespace Sextant.Drivers.Clock;

internal enum ClockState
{
    Running,

    /// <summary>The chip answers, but it has stopped since it was set, or holds no date.</summary>
    Stopped,

    Absent,
}
