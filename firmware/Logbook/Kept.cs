namespace Sextant.Firmware.Logbook;

/// <summary>Where a sight went. Only the first two may be acknowledged.</summary>
internal enum Kept
{
    OnCard,

    /// <summary>Held until the card will take it.</summary>
    InFlash,

    /// <summary>Neither the card nor the flash would take it.</summary>
    No,

    RoundFull,
}
