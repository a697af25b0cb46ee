namespace Sextant.Sights;

/// <summary>A lunar to the Moon's near or far limb, or an altitude of a limb or the centre.</summary>
internal enum SightKind
{
    Near,
    Far,
    Lower,
    Upper,
    Centre,
}
