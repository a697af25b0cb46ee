using Sextant.Calibration;
using Sextant.Numerics;

namespace Sextant.Tests.Device.SharedMath;

[TestClass]
public class ClockRateTests
{
    [TestMethod]
    public void Rounds_on_a_line_give_its_offset_and_drift()
    {
        ClockRate rate = ClockRate.Of(Passage(), 1000);
        Check.Near(2, rate.DriftSPerDay, 1e-4);
        Check.Near(140, rate.CorrectionS(20 * Ticks.PerDay), 1e-3);
    }

    [TestMethod]
    public void A_round_that_the_others_belie_is_left_out()
    {
        ClockRating[] ratings = Passage();
        ratings[3].CorrectionS += 3600;
        ClockRate rate = ClockRate.Of(ratings, 1000);
        Check.False(rate.Used[3], "used");
        Check.Near(2, rate.DriftSPerDay, 1e-4);
    }

    [TestMethod]
    public void A_round_that_trusted_the_clock_says_nothing_of_it()
    {
        Check.Equal(0, ClockRate.Of(new[] { new ClockRating() }, 1).RoundsUsed);
        Check.Equal(0, ClockRate.Of(new ClockRating[0], 1).RoundsUsed);
    }

    [TestMethod]
    public void A_lasting_index_error_is_not_averaged_away()
    {
        ClockRating[] ratings = Passage();
        foreach (ClockRating rating in ratings)
        {
            rating.PerIndexArcminS = 120;
        }

        // 0.07' of index error at 120 s to the minute.
        Check.True(ClockRate.Of(ratings, 0.001).SigmaS(4 * Ticks.PerDay) > 8.4, "wider than the index error alone");
    }

    private static ClockRating[] Passage()
    {
        var ratings = new ClockRating[8];
        for (int day = 0; day < ratings.Length; day++)
        {
            ratings[day] = new ClockRating { UtcTicks = day * Ticks.PerDay, CorrectionS = 100 + 2 * day, SigmaS = 10 };
        }

        return ratings;
    }
}
