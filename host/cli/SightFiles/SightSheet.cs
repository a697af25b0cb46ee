using Sextant.Cli.SightFiles.Sheets;
using Sextant.Cli.SightFiles.Values;

namespace Sextant.Cli.SightFiles;

/// <summary>Reads a table with one sight a row.</summary>
internal static class SightSheet
{
    private static readonly Column[] Columns =
    [
        Column.Round, Column.Date, Column.Time, Column.Body, Column.Kind, Column.Angle, Column.Arc, Column.Lat, Column.Lon, Column.Trust, Column.Ruling,
        .. Setting.All.Select(setting => setting.Column),
    ];

    public static SightFile Read(string path, string text, SightFileOptions options)
    {
        Column[] required = [Column.Time, Column.Body, Column.Kind];
        var sheet = new Sheet(path, text, Columns, options.AngleMayBeEmpty ? required : [.. required, Column.Angle]);
        List<string> warnings = sheet.CheckShape();
        var times = new TimeColumn(sheet, options.DateOrder);

        string name = sheet.Rows.Any(row => row[Column.Round] != "") ? "unnamed" : "1";
        var rows = sheet.Rows.ToLookup(
            row => name = row[Column.Round] == "" ? name : Spelling.Printable(row[Column.Round]),
            row => SightRow.Of(row, times.TicksOf(row), options.AngleMayBeEmpty));

        HashSet<Column> statedAbove = [];
        return new SightFile([.. rows.Select(round => new RoundBuilder(round.Key, [.. round], options).Build(statedAbove))], [.. warnings, .. times.Warnings]);
    }
}
