namespace Sextant.Fitting;

internal enum FixStatus
{
    NoFix,

    /// <summary>The sights do not give a longitude.</summary>
    TimeOnly,

    Fix,
}
