using System.Text.Json.Nodes;
using Sextant.Cli.SightFiles;
using Sextant.Fitting;
using Sextant.Sights;
using Sextant.Sky;
using Sextant.Text;
using Sextant.Working;
using Spectre.Console;

namespace Sextant.Cli.Reports;

/// <summary>A round's working, in the order of Walbeck's steps.</summary>
internal static class WorksheetReport
{
    public static void Print(Terminal terminal, Round round, Fix fix, Worksheet sheet)
    {
        IAnsiConsole page = terminal.Page;
        page.MarkupLine("[bold]The ellipsoid[/] (WGS 84)");
        page.WriteLine($"Latitude p' {Format.Latitude(fix.LatDeg, 3)}; geocentric latitude p {Format.Latitude(sheet.GeocentricLatDeg, 3)}; radius r/A {Format.Fixed(sheet.Radius, 7)}");
        foreach (SeriesWorking series in sheet.Series)
        {
            page.WriteLine();
            page.MarkupLineInterpolated($"[bold]{Bodies.NameOf(series.Body)}, {Words.Of(series.Kind)} limb[/]");
            page.Write(Instants(series));
            Curve w = series.W;
            page.WriteLine($"w = A + Bt + Ct²{(w.D == 0 ? "" : " + Dt³")}: A = {Arcsec(w.A)}, B = {Arcsec(w.B)}, C = {Arcsec(w.C)}{(w.D == 0 ? "" : $", D = {Arcsec(w.D)}")}");
            page.Write(Lunars(round, fix, series));
            if (series.Lunars.Any(lunar => lunar.HasClassical))
            {
                page.WriteLine("The classical clearing, from the measured altitudes on a round Earth:");
                page.Write(Classical(round, series));
            }
        }

        page.WriteLine();
    }

    public static JsonObject ToJson(Worksheet sheet) => new()
    {
        ["geocentric_lat"] = sheet.GeocentricLatDeg,
        ["radius"] = sheet.Radius,
        ["series"] = new JsonArray([.. sheet.Series.Select(series => new JsonObject
        {
            ["body"] = Bodies.NameOf(series.Body),
            ["sight"] = Words.Of(series.Kind),
            ["instants"] = new JsonArray([.. series.Instants.Select(at => new JsonObject { ["utc"] = Format.Iso(at.UtcTicks), ["w_arcsec"] = at.WArcsec })]),
            ["abcd_arcsec"] = new JsonArray(series.W.A, series.W.B, series.W.C, series.W.D),
            ["lunars"] = new JsonArray([.. series.Lunars.Select(lunar => new JsonObject
            {
                ["index"] = lunar.Sight,
                ["cleared"] = lunar.ClearedDeg,
                ["utc"] = lunar.UtcTicks == 0 ? null : Format.Iso(lunar.UtcTicks),
                ["borda"] = lunar.HasClassical ? lunar.BordaDeg : null,
                ["dunthorne"] = lunar.HasClassical ? lunar.DunthorneDeg : null,
            })]),
        })]),
    };

    private static Table Instants(SeriesWorking series)
    {
        Table table = Tabular.Table("", ">t = -1", ">t = 0", ">t = +1");
        void Row(string title, Func<InstantWorking, string> cell) => table.AddCells([title, .. series.Instants.Select(cell)]);
        void Places(string name, Func<InstantWorking, BodyPlaces> of)
        {
            void Stage(string stage, string primes, Func<BodyPlaces, Place> place)
            {
                Row($"{name}, {stage} α{primes}", at => Arc(place(of(at)).RightAscensionDeg));
                Row($"{name}, {stage} δ{primes}", at => Arc(place(of(at)).DeclinationDeg));
            }

            Stage("geocentric", "", body => body.Geocentric);
            Stage("topocentric", "'", body => body.Topocentric);
            Stage("refracted", "''", body => body.Refracted);
            Row($"{name}, parallax π", at => Arcsec(of(at).ParallaxArcsec));
            Row($"{name}, semidiameter ρ'", at => Arcsec(of(at).SemidiameterArcsec));
            Row($"{name}, seen altitude", at => Format.DegreesMinutes(of(at).Seen.AltitudeDeg));
        }

        Row("UTC", at => Tabular.Tenths(at.UtcTicks));
        Places("Moon", at => at.Moon);
        Places(Bodies.NameOf(series.Body), at => at.Body);
        Row("Seen distance of the limbs", at => Arc(at.SeenDeg));
        Row("Geocentric distance", at => Arc(at.GeocentricDeg));
        Row("w", at => Arcsec(at.WArcsec));
        return table;
    }

    private static Table Lunars(Round round, Fix fix, SeriesWorking series)
    {
        Table table = Tabular.Table(">Line", ">Observed", ">w", ">Cleared distance", "Greenwich time", "Longitude");
        foreach (LunarWorking lunar in series.Lunars)
        {
            // The longitude follows from the time only where the round knows its local time.
            bool timed = lunar.UtcTicks != 0;
            table.AddCells(
                $"{round.Lines[lunar.Sight]}{(fix.Used[lunar.Sight] ? "" : " (out)")}", Arc(lunar.ObservedDeg), Arcsec(lunar.WArcsec), Arc(lunar.ClearedDeg),
                timed ? Tabular.Tenths(lunar.UtcTicks) : "none near", timed && fix.Status == FixStatus.Fix ? Format.Longitude(lunar.LonDeg) : "");
        }

        return table;
    }

    private static Table Classical(Round round, SeriesWorking series)
    {
        Table table = Tabular.Table(">Line", ">Borda", ">Dunthorne", ">Less Walbeck");
        foreach (LunarWorking lunar in series.Lunars)
        {
            table.AddCells($"{round.Lines[lunar.Sight]}", Arc(lunar.BordaDeg), Arc(lunar.DunthorneDeg), Arcsec(3600 * (lunar.BordaDeg - lunar.ClearedDeg)));
        }

        return table;
    }

    private static string Arc(double degrees) => Format.DegreesMinutes(degrees, 3);

    private static string Arcsec(double arcsec) => $"{Format.Fixed(arcsec, 2)}\"";
}
