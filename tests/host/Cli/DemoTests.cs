using System.Globalization;
using System.Text.RegularExpressions;

namespace Sextant.Tests.Host.Cli;

[TestClass]
public class DemoTests
{
    [TestMethod]
    public void The_demo_shows_the_displays_pixels_beside_a_longitude_within_three_minutes_of_the_true_one()
    {
        CommandRun run = CommandRun.Of("demo");
        Assert.AreEqual(0, run.ExitCode, run.Error);
        Assert.MatchesRegex(@"[\u2801-\u28FF].* true ", run.Output);
        double Minutes(string label) => double.Parse(
            Regex.Match(run.Output, $@"{label} +046°([\d.]+)'W").Groups[1].Value, CultureInfo.InvariantCulture);
        Assert.AreEqual(Minutes("true"), Minutes("Longitude"), 3);
    }
}
