using System.Globalization;

namespace Sextant.Tests.Host;

/// <summary>A row of one of the reference files in Data/.</summary>
internal sealed class Reference(Dictionary<string, string> cells)
{
    public string this[string column] => cells[column];

    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Data", name);

    public static List<Reference> Rows(string name)
    {
        string[][] lines = [.. File.ReadLines(PathOf(name)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => new Reference(lines[0].Zip(cells).ToDictionary()))];
    }

    public double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public long Ticks(string column) => DateTimeOffset.Parse(cells[column], CultureInfo.InvariantCulture).UtcTicks;
}
