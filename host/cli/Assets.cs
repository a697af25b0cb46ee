namespace Sextant.Cli;

/// <summary>The pages, scripts and style sheets that are built into the tool.</summary>
internal static class Assets
{
    /// <summary>Null when there is none of that name.</summary>
    public static string? Text(string name)
    {
        using Stream? stream = typeof(Assets).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new StreamReader(stream).ReadToEnd();
    }
}
