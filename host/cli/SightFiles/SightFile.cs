using System.Text;
using Sextant.Cli.Logs;
using Sextant.Cli.SightFiles.OpenCpn;
using Sextant.Cli.SightFiles.Sheets;
using Sextant.Cli.SightFiles.Values;

namespace Sextant.Cli.SightFiles;

/// <summary>The rounds in a file, in the order in which it first names them.</summary>
/// <param name="Warnings">About the file as a whole. Each round has its own as well.</param>
internal sealed record SightFile(IReadOnlyList<Round> Rounds, IReadOnlyList<string> Warnings)
{
    /// <summary>Each time the clock was set. Only the instrument's logs tell.</summary>
    public IReadOnlyList<LogTable.ClockStep> ClockSteps { get; init; } = [];

    /// <exception cref="InputException">Names the file, the line, the column and the cause.</exception>
    public static SightFile Read(string path, SightFileOptions? options = null)
    {
        SightFile file = Parse(path, TextFile.Read(path, out bool isEncodingGuessed), options ?? new SightFileOptions());
        return isEncodingGuessed && file.Rounds.FirstOrDefault(round => !Ascii.IsValid(round.Name)) is { } doubtful
            ? file with { Warnings = [.. file.Warnings, $"The file is not Unicode, and was read as Windows-1252. If {Spelling.Quote(doubtful.Name)} looks wrong, save it as UTF-8."] }
            : file;
    }

    private static SightFile Parse(string path, string text, SightFileOptions options)
    {
        if (PluginFile.IsXml(text))
        {
            return PluginFile.Read(path, text, options);
        }

        var sheet = new Sheet(path, text, SightSheet.Columns);
        return LogTable.IsLog(sheet.Header.Headings) ? LogSheet.Read(sheet, options) : SightSheet.Read(sheet, options);
    }
}
