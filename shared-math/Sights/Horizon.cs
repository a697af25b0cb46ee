namespace Sextant.Sights;

internal enum Horizon
{
    Sea,

    /// <summary>A level mirror: the reading is twice the altitude, and there is no dip.</summary>
    Artificial,
}
