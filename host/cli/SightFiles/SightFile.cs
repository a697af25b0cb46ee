using Sextant.Cli.Logs;
using Sextant.Cli.SightFiles.OpenCpn;
using Sextant.Cli.SightFiles.Sheets;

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
        options ??= new SightFileOptions();
        string text = TextFile.Read(path);
        if (PluginFile.IsXml(text))
        {
            return PluginFile.Read(path, text, options);
        }

        var sheet = new Sheet(path, text, SightSheet.Columns);
        return LogTable.IsLog(sheet.Header.Headings) ? LogSheet.Read(sheet, options) : SightSheet.Read(sheet, options);
    }
}
