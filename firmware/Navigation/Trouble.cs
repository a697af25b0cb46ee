namespace Sextant.Firmware.Navigation;

/// <summary>Something amiss with the instrument, the gravest first.</summary>
internal enum Trouble
{
    NoTime,
    NoPosition,
    NoTables,
    RoughTime,
    NoClock,
    NoCard,
    CardFull,
    NoBarometer,
    WeakEncoder,
    LowBattery,
    BadTables,
    TablesEnding,
    BadSettings,
    NoDisplay,
}
