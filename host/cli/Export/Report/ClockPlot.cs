using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Sextant.Cli.Logs;
using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Cli.Export.Report;

/// <summary>The clock's correction as each round found it, and the times at which the clock was set.</summary>
internal static class ClockPlot
{
    public static Plot Of(IReadOnlyList<WorkedRound> ratings, IEnumerable<LogTable.ClockStep> steps)
    {
        long spanTicks = ratings[^1].Fix.UtcTicks - ratings[0].Fix.UtcTicks;
        double lowS = ratings.Min(round => round.Fix.ClockCorrectionS - 2 * round.Fix.ClockSigmaS);
        double highS = ratings.Max(round => round.Fix.ClockCorrectionS + 2 * round.Fix.ClockSigmaS);
        double marginS = 0.1 * (highS - lowS) + 1;
        var plot = new Plot(
            new DateTimeAxis
            {
                Title = "UTC",
                StringFormat = spanTicks > 300 * Ticks.PerDay ? "MMM yyyy" : spanTicks > 4 * Ticks.PerDay ? "d MMM" : "d MMM HH:mm",
                MinimumRange = 0.25,
            },
            new LinearAxis { Title = "UTC less the clock, seconds", Minimum = lowS - marginS, Maximum = highS + marginS });

        var bars = new ScatterErrorSeries { MarkerType = MarkerType.Circle, MarkerSize = 3.5, MarkerFill = Plot.Blue, ErrorBarColor = Plot.Blue };
        bars.Points.AddRange(ratings.Select(round => new ScatterErrorPoint(DayOf(round.Fix.UtcTicks), round.Fix.ClockCorrectionS, double.NaN, 2 * round.Fix.ClockSigmaS)));
        plot.Add(bars);
        plot.Key.Add(('●', Plot.Blue, "correction, with two sigma"));
        foreach (LogTable.ClockStep step in steps)
        {
            double day = DayOf(step.ClockTicks) + step.StepS / 86_400;
            plot.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = day, Color = Plot.Grey, Text = $"set {Format.Offset(step.StepS)}", FontSize = 10 });
        }

        return plot;
    }

    private static double DayOf(long ticks) => DateTimeAxis.ToDouble(new DateTime(ticks));
}
