using Sextant.Numerics;

namespace Sextant.Firmware.Storage;

/// <summary>
/// Lines of text that are replaced wholly or not at all. The board cannot move one file over another, so two files take
/// turns, each with a sequence number and a CRC. See docs/logbook.md.
/// </summary>
internal sealed class TwinFile
{
    private const int MostBytes = 16384;
    private const int BytesABreath = 256;
    private const string CheckWord = "check ";
    private const int CheckLineBytes = 15;

    private readonly IVolume _volume;
    private readonly string _stem;
    private readonly IPacer _pacer;

    public TwinFile(IVolume volume, string stem, IPacer pacer)
    {
        _volume = volume;
        _stem = stem;
        _pacer = pacer;
    }

    /// <summary>True when the last load found both files there and neither sound, which no power cut can bring about.</summary>
    public bool IsDamaged { get; private set; }

    /// <summary>The later of the sound files; null when there is none.</summary>
    public TwinText? Load()
    {
        TwinText? first = Read(0, out bool hasFirst);
        TwinText? second = Read(1, out bool hasSecond);
        IsDamaged = hasFirst && hasSecond && first == null && second == null;
        return first == null || (second != null && second.Sequence > first.Sequence) ? second : first;
    }

    public bool Save(int format, AsciiWriter lines)
    {
        TwinText? latest = Load();
        var file = new AsciiWriter(lines.Length + 64);
        file.Text("sextant-" + _stem + " " + format.ToString() + " ");
        file.Whole(latest == null ? 1 : latest.Sequence + 1);
        file.Put('\n');
        file.Copy(lines.Bytes, 0, lines.Length);
        uint crc = CrcOf(file.Bytes, file.Length);
        file.Text(CheckWord);
        file.Hex(crc);
        file.Put('\n');

        string name = NameOf(latest == null ? 0 : 1 - latest.Slot);
        bool cleared = _volume.Delete(name);
        _pacer.Breathe();
        bool saved = cleared && _volume.Write(name, 0, file.Bytes, 0, file.Length);
        _pacer.Breathe();
        return saved;
    }

    private string NameOf(int slot) => _stem + (slot == 0 ? "-a.txt" : "-b.txt");

    private TwinText? Read(int slot, out bool exists)
    {
        int length = _volume.LengthOf(NameOf(slot));
        _pacer.Breathe();
        exists = length >= 0;
        if (length is <= CheckLineBytes or > MostBytes)
        {
            return null;
        }

        var bytes = new byte[length];
        int end = length - CheckLineBytes;
        bool sound = _volume.Read(NameOf(slot), 0, bytes, 0, length)
            && AsciiReader.TryHex(bytes, end + CheckWord.Length, length - 1, out uint crc)
            && crc == CrcOf(bytes, end);
        if (!sound)
        {
            return null;
        }

        var text = new TwinText(bytes, end, slot);
        return text.Format > 0 ? text : null;
    }

    private uint CrcOf(byte[] bytes, int count)
    {
        uint crc = 0;
        for (int at = 0; at < count; at += BytesABreath)
        {
            _pacer.Breathe();
            crc = Crc32.Of(bytes, at, count - at < BytesABreath ? count - at : BytesABreath, crc);
        }

        _pacer.Breathe();
        return crc;
    }
}
