using Sextant.Ephemeris;
using Sextant.Numerics;
using Sextant.Sky;
using Sextant.Tables;

namespace Sextant.Tests.Host.Ephemeris;

[TestClass]
public class PlacesTests
{
    [TestMethod]
    public void Interpolated_places_are_within_a_twentieth_of_a_second_of_the_reference()
    {
        var almanac = new Almanac(TableMaker.Default);
        foreach (var rows in Reference.Rows("places.csv").GroupBy(row => row["geometric_km"] == "" ? "stars" : row["body"]))
        {
            double worstArcsec = rows.Max(row =>
            {
                Assert.IsTrue(Bodies.TryFind(row["body"], out Body body));
                var (sinRa, cosRa) = Math.SinCos(row.Number("ra_deg") * Angle.Degree);
                var (sinDec, cosDec) = Math.SinCos(row.Number("dec_deg") * Angle.Degree);
                return (Place(almanac, body, row.Ticks("time")).Unit - new Vector(cosDec * cosRa, cosDec * sinRa, sinDec)).Length / Angle.Arcsec;
            });
            Console.WriteLine($"{rows.Key}: worst {worstArcsec:F4}\"");
            Assert.IsLessThan(0.05, worstArcsec, rows.Key);
        }
    }

    internal static Vector Place(Almanac almanac, Body body, long utcTicks)
    {
        almanac.TripleOf(body, utcTicks).PlaceAt(utcTicks, out double x, out double y, out double z);
        return new Vector(x, y, z);
    }
}
