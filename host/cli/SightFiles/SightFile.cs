using Sextant.Cli.SightFiles.Sheets;

namespace Sextant.Cli.SightFiles;

/// <summary>The rounds in a file, in the order in which it first names them.</summary>
/// <param name="Warnings">About the file as a whole. Each round has its own as well.</param>
internal sealed record SightFile(IReadOnlyList<Round> Rounds, IReadOnlyList<string> Warnings)
{
    /// <exception cref="InputException">Names the file, the line, the column and the cause.</exception>
    public static SightFile Read(string path, SightFileOptions? options = null)
    {
        options ??= new SightFileOptions();
        return SightSheet.Read(path, TextFile.Read(path), options);
    }
}
