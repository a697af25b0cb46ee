using System.Text;
using System.Text.Unicode;

namespace Sextant.Cli.SightFiles.Sheets;

/// <summary>The one place where a user's file becomes text.</summary>
internal static class TextFile
{
    public const int MaxBytes = 64 << 20;

    /// <summary>The file's text, with every line ended by a line feed alone.</summary>
    public static string Read(string path)
    {
        byte[] bytes = ReadBytes(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException($"{path} is a workbook or an archive, not text. Save the sheet as CSV.");
        }

        using var reader = new StreamReader(new MemoryStream(bytes), UnmarkedEncodingOf(bytes), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\r\n", "\n").Replace('\r', '\n');
    }

    // A sight file starts in ASCII, so the zeros give UTF-16 away.
    private static Encoding UnmarkedEncodingOf(byte[] bytes) => bytes switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    private static byte[] ReadBytes(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path} is a folder. Name a file in it." : $"There is no file {path}.");
        }

        // In pieces, because a pipe cannot tell its length.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var bytes = new MemoryStream();
        byte[] piece = new byte[1 << 16];
        for (int count; (count = file.Read(piece)) > 0;)
        {
            bytes.Write(piece, 0, count);
            if ((file.CanSeek ? file.Length : bytes.Length) > MaxBytes)
            {
                throw new InputException($"{path} is larger than the limit of {MaxBytes >> 20} MB. Split it into several files.");
            }
        }

        return bytes.ToArray();
    }
}
