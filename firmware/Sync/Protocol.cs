using Sextant.Firmware.Storage;
using Sextant.Numerics;

namespace Sextant.Firmware.Sync;

/// <summary>What both ends of the serial line agree on. See docs/protocol.md.</summary>
internal static class Protocol
{
    public const int Version = 1;
    public const int Baud = 115200;

    /// <summary>A start bit, eight of data and a stop bit.</summary>
    public const long TicksPerByte = 10 * Ticks.PerSecond / Baud;

    /// <summary>Without its line end.</summary>
    public const int MostLineBytes = 360;

    public const int MostDataBytes = 240;
    public const int MostSumBytes = 8192;
    public const int LastTag = 9999;

    /// <summary>A space, a star and eight hex digits.</summary>
    public const int CheckBytes = 10;

    public static void EndLine(AsciiWriter line)
    {
        uint check = Crc32.Of(line.Bytes, 0, line.Length);
        line.Text(" *");
        line.Hex(check);
        line.Put('\n');
    }

    /// <summary>The words of a line, given without its line end; null unless its checksum is right.</summary>
    public static AsciiReader? Open(byte[] line, int length)
    {
        int end = length - CheckBytes;
        bool sound = end > 0 && line[end] == ' ' && line[end + 1] == '*'
            && AsciiReader.TryHex(line, end + 2, length, out uint check) && check == Crc32.Of(line, 0, end);
        return sound ? new AsciiReader(line, 0, end, ' ') : null;
    }
}
