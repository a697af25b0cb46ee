using Sextant.Drivers.Buses;
using Sextant.Numerics;

namespace Sextant.Firmware.Storage;

/// <summary>Notices the SD card going, coming and filling up.</summary>
internal sealed class Card
{
    public readonly IVolume Volume;
    public CardState State;

    /// <summary>Counts its comings and goings. When this changes, nothing known of the card still holds.</summary>
    public int Changes;

    // A write to a full card stalls the instrument, so it is seldom tried again.
    private const long FullForTicks = 10 * Ticks.PerMinute;

    private readonly ITimer _timer;
    private long _nextLookTicks;
    private long _fullUntilTicks;

    public Card(IVolume volume, ITimer timer)
    {
        Volume = volume;
        _timer = timer;
        Look();
    }

    public void Watch()
    {
        if (_timer.NowTicks() >= _nextLookTicks)
        {
            Look();
        }
    }

    public void Look()
    {
        bool present = Volume.Mount();
        long nowTicks = _timer.NowTicks();
        _nextLookTicks = nowTicks + Ticks.PerSecond;
        if (present == (State == CardState.Missing))
        {
            State = present ? CardState.Ready : CardState.Missing;
            Changes++;
        }
        else if (State == CardState.Full && nowTicks >= _fullUntilTicks)
        {
            State = CardState.Ready;
        }
    }

    /// <summary>A full card is not tried again while the instrument is in use: the wait would hold up the beep and the display.</summary>
    public void PutOffRetry(long nowTicks) => _fullUntilTicks = nowTicks + FullForTicks;

    public void WriteFailed()
    {
        Look();
        if (State != CardState.Missing)
        {
            State = CardState.Full;
            _fullUntilTicks = _timer.NowTicks() + FullForTicks;
        }
    }
}
