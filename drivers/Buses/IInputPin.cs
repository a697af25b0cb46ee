namespace Sextant.Drivers.Buses;

/// <summary>A digital input, polled: the board's pin events come late and carry no time.</summary>
internal interface IInputPin
{
    bool IsHigh();
}
