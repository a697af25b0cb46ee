namespace Sextant.Drivers.Buses;

internal interface IAnalogInput
{
    /// <summary>The voltage at the pin.</summary>
    int ReadMillivolts();
}
