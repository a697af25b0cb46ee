namespace Sextant.Sights;

/// <summary>The navigator's word on a sight, which overrides the search for blunders.</summary>
internal enum Ruling
{
    None,
    Struck,
    Restored,
}
