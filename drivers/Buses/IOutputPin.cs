namespace Sextant.Drivers.Buses;

internal interface IOutputPin
{
    void Write(bool high);
}
