using Sextant.Firmware.Storage;

namespace Sextant.Firmware.Logbook;

/// <summary>One file of the log, on the card or in flash. Nothing in it is ever rewritten.</summary>
internal sealed class LogFile
{
    public readonly IVolume Volume;
    public readonly string Name;

    /// <summary>True when it is there but gave no length. To take it for a new file would be to write over it.</summary>
    public readonly bool IsUnreadable;

    public int Length;

    /// <summary>True when <see cref="Mend"/> found its last row unfinished.</summary>
    public bool WasTorn;

    private readonly IPacer _pacer;

    public LogFile(IVolume volume, string name, IPacer pacer)
    {
        Volume = volume;
        Name = name;
        _pacer = pacer;
        int length = volume.LengthOf(name);
        Length = length < 0 ? 0 : length;
        pacer.Breathe();
        IsUnreadable = length < 0 && MayExist();
    }

    /// <summary>False for a log of another format, or one saved from a spreadsheet: rows must not be added to those.</summary>
    public bool StartsWithHeader()
    {
        AsciiWriter header = Header();
        var start = new byte[Length < header.Length ? Length : header.Length];
        bool same = start.Length == 0 || Volume.Read(Name, 0, start, 0, start.Length);
        _pacer.Breathe();
        for (int at = 0; same && at < start.Length; at++)
        {
            same = start[at] == header.Bytes[at];
        }

        _pacer.Breathe();
        return same;
    }

    /// <summary>Ends a last row that a power cut left without its line end, marking it if it is torn.</summary>
    public bool Mend()
    {
        if (Length <= LogFormat.HeaderBytes)
        {
            return !IsUnreadable;
        }

        var tail = new byte[LogFormat.CheckBytes + 1];
        if (!Volume.Read(Name, Length - tail.Length, tail, 0, tail.Length))
        {
            return false;
        }

        if (tail[tail.Length - 1] == '\n')
        {
            return true;
        }

        WasTorn = !LogFormat.IsFinished(tail, 0, tail.Length, out _);
        var ending = new AsciiWriter(8);
        ending.Text(WasTorn ? LogFormat.TornMark + "\n" : "\n");
        return Write(ending.Bytes, 0, ending.Length);
    }

    /// <summary>After a failure the file must be opened and mended again.</summary>
    public bool Append(byte[] bytes, int offset, int count)
    {
        int headerLeft = LogFormat.HeaderBytes - Length;
        return (headerLeft <= 0 || Write(Header().Bytes, Length, headerLeft)) && Write(bytes, offset, count);
    }

    private bool MayExist()
    {
        string[]? names = Volume.List();
        bool found = names == null;
        for (int index = 0; !found && index < names!.Length; index++)
        {
            _pacer.Breathe();
            found = names[index].ToLower() == Name;
        }

        return found;
    }

    private AsciiWriter Header()
    {
        _pacer.Breathe();
        var header = new AsciiWriter(0);
        header.Text(LogFormat.Header + "\n");
        _pacer.Breathe();
        return header;
    }

    private bool Write(byte[] bytes, int offset, int count)
    {
        _pacer.Breathe();
        bool written = !IsUnreadable && Volume.Write(Name, Length, bytes, offset, count);
        Length += written ? count : 0;
        _pacer.Breathe();
        return written;
    }
}
