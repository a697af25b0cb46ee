using Sextant.Firmware.Storage;
using Sextant.Numerics;

namespace Sextant.Simulator.Storage;

/// <summary>
/// An SD card or the internal flash: it takes time, fills up without saying how near that is, and tears its last write
/// when the power goes. The times are estimates from the buses' speeds; a card's housekeeping and erasing flash are left out.
/// </summary>
internal sealed class SimulatedVolume : IVolume
{
    public readonly IFileShelf Files;

    /// <summary>Zero for no limit.</summary>
    public int CapacityBytes;

    /// <summary>Called between the waits on a write that does not fit, as on the board.</summary>
    public IPacer? WhileWriting;

    private const long TicksPerUs = Ticks.PerMillisecond / 1000;
    private const long LookTicks = 100 * TicksPerUs;
    private const long OpenTicks = 1000 * TicksPerUs;

    /// <summary>How long the board waits on a write before it takes the card to be full.</summary>
    private const int Waits = 25;
    private const long WaitTicks = 10 * Ticks.PerMillisecond;

    private readonly SimulatedTime _time;
    private readonly PowerSupply _supply;
    private int _blockBytes;
    private long _readBlockTicks;
    private long _writeBlockTicks;
    private long _commitTicks;
    private bool _isPresent = true;
    private bool _isFull;
    private bool _hasBeenOut;

    private SimulatedVolume(SimulatedTime time, PowerSupply supply, IFileShelf? files)
    {
        _time = time;
        _supply = supply;
        Files = files ?? new MemoryShelf();
    }

    public bool IsPresent
    {
        get => _isPresent;
        set
        {
            _hasBeenOut |= !value;
            _isPresent = value;
        }
    }

    /// <summary>No file can grow. Making room means taking the card out to a PC and back.</summary>
    public bool IsFull
    {
        get => _isFull;
        set
        {
            _hasBeenOut |= _isFull && !value;
            _isFull = value;
        }
    }

    /// <summary>Sectors of 512 bytes over SPI at 20 MHz. A commit rewrites the directory and the allocation table.</summary>
    public static SimulatedVolume Card(SimulatedTime time, PowerSupply supply, IFileShelf? files = null) => new(time, supply, files)
    {
        _blockBytes = 512,
        _readBlockTicks = 300 * TicksPerUs,
        _writeBlockTicks = 1000 * TicksPerUs,
        _commitTicks = 2500 * TicksPerUs,
    };

    /// <summary>Pages of 256 bytes, in the 256 KB that the smallest board gives to files.</summary>
    public static SimulatedVolume Flash(SimulatedTime time, PowerSupply supply, IFileShelf? files = null) => new(time, supply, files)
    {
        CapacityBytes = 256 * 1024,
        _blockBytes = 256,
        _readBlockTicks = 30 * TicksPerUs,
        _writeBlockTicks = 700 * TicksPerUs,
        _commitTicks = 1500 * TicksPerUs,
    };

    public bool Mount()
    {
        _time.Advance(LookTicks);
        bool mounted = _isPresent && !_hasBeenOut;
        _hasBeenOut = false;
        return mounted;
    }

    public string[]? List() => Open() ? Files.Names() : null;

    public int LengthOf(string name) => Open() ? Files.LengthOf(name) : -1;

    public bool Read(string name, int position, byte[] buffer, int offset, int count)
    {
        _time.Advance(Blocks(position, count) * _readBlockTicks);
        return Open() && Files.Read(name, position, buffer, offset, count);
    }

    public bool Write(string name, int position, byte[] buffer, int offset, int count)
    {
        int length = LengthOf(name);
        length = length < 0 ? 0 : length;
        if (!IsUsable() || position < 0 || position > length)
        {
            return false;
        }

        long room = length - position + FreeBytes();
        int fits = room < count ? (int)room : count;
        bool written = Files.Write(name, position, buffer, offset, _supply.Draw(fits));
        _supply.FailIfDue();
        if (fits == count)
        {
            _time.Advance(Blocks(position, count) * _writeBlockTicks + _commitTicks);
            return written;
        }

        for (int wait = 0; wait < Waits; wait++)
        {
            _time.Advance(WaitTicks);
            WhileWriting?.Breathe();
        }

        return false;
    }

    public bool Delete(string name)
    {
        if (LengthOf(name) < 0)
        {
            return IsUsable();
        }

        bool deleted = _supply.Draw(1) == 1 && Files.Delete(name);
        _supply.FailIfDue();
        _time.Advance(_commitTicks);
        return deleted;
    }

    private bool IsUsable() => _isPresent && !_hasBeenOut;

    private bool Open()
    {
        _time.Advance(OpenTicks);
        return IsUsable();
    }

    private int Blocks(int position, int count) => (position % _blockBytes + count + _blockBytes - 1) / _blockBytes;

    private long FreeBytes()
    {
        if (_isFull || CapacityBytes == 0)
        {
            return _isFull ? 0 : int.MaxValue;
        }

        long free = CapacityBytes;
        foreach (string name in Files.Names())
        {
            free -= Files.LengthOf(name);
        }

        return free < 0 ? 0 : free;
    }
}
