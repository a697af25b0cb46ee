using Sextant.Numerics;
using Sextant.Text;
using Spectre.Console;

namespace Sextant.Cli.Reports;

/// <summary>The look that the tables for people share.</summary>
internal static class Tabular
{
    /// <summary>A heading that starts with ">" is set to the right.</summary>
    public static Table Table(params string[] headings) => new Table().Border(TableBorder.Rounded)
        .AddColumns([.. headings.Select(heading => new TableColumn(Markup.Escape(heading.TrimStart('>'))).Alignment(heading.StartsWith('>') ? Justify.Right : Justify.Left))]);

    /// <summary>Adds a row of plain text, in which brackets are not markup.</summary>
    public static void AddCells(this Table table, params string[] cells) => table.AddRow(cells.Select(cell => new Spectre.Console.Text(cell)));

    /// <summary>"2026-12-31 23:59:58", to the nearest second.</summary>
    public static string Moment(long ticks) => $"{Format.Date(ticks + Ticks.PerSecond / 2)} {Format.TimeOfDay(ticks + Ticks.PerSecond / 2)}";

    /// <summary>"23:59:58.2".</summary>
    public static string Tenths(long ticks) => Format.Iso(ticks + 50 * Ticks.PerMillisecond)[11..21];
}
