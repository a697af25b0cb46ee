namespace Sextant.Firmware.Storage;

/// <summary>Lets a volume, which is made before the firmware is, give way to the trigger while it waits on a write.</summary>
internal sealed class PacerRelay : IPacer
{
    public IPacer? Pacer;

    public void Breathe() => Pacer?.Breathe();
}
