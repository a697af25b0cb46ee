using System.Collections;
using Sextant.Numerics;
using Sextant.Sights;
using Sextant.Tables;

namespace Sextant.Fitting;

/// <summary>Finds the likeliest solution of a round, and any other that it must be told from.</summary>
internal sealed class Search
{
    // A fit from the reckoning that ends within all of these has no rival worth the search.
    private const double PlainClockS = 1800;
    private const double PlainMiles = 300;
    private const double PlainRateArcsecPerS = 0.18;
    private const double PlainDistanceDeg = 8;
    private const double PlainSinCut = 0.35;
    private const double PlainZenithSine = 0.98;

    /// <summary>Every <see cref="Solution"/> found; empty when the first was plainly the only one.</summary>
    public readonly ArrayList Solutions = new();

    public Solution? Best;
    public Starts? Starts;

    /// <summary>Set when some fit ran off the end of the tables.</summary>
    public TableException? OffTheTables;

    private readonly Fit _fit;
    private readonly Almanac _almanac;

    public Search(Fit fit, Almanac almanac)
    {
        _fit = fit;
        _almanac = almanac;
    }

    /// <summary>True if there is a solution. The fit is left standing at the best.</summary>
    public bool Run()
    {
        if (Converges(_fit.Model.Track.Reckoned, BlunderScreen.None))
        {
            if (IsPlain())
            {
                return true;
            }

            Keep(BlunderScreen.None);
        }

        Starts = new Starts(_fit.Model, _almanac);
        foreach (Estimate start in Starts.Find())
        {
            Try(start, BlunderScreen.None);
        }

        Solution? first = Best;
        foreach (int suspect in first == null ? AllIfFew() : first.Suspects)
        {
            Try(_fit.Model.Track.Reckoned, suspect);
            if (first != null)
            {
                Try(first.Estimate, suspect);
            }
        }

        return Best != null && Converges(Best.Estimate, Best.ExcludedSlot);
    }

    // A wrong star among a few altitudes can keep every fit from converging.
    private int[] AllIfFew()
    {
        const int Few = 6;
        var slots = new ArrayList();
        foreach (Series series in _fit.Model.Series)
        {
            if (!series.IsLunar && series.Model.Ruling == Ruling.None)
            {
                slots.Add(series.From);
            }
        }

        var few = new int[slots.Count is >= 3 and <= Few ? slots.Count : 0];
        for (int i = 0; i < few.Length; i++)
        {
            few[i] = (int)slots[i]!;
        }

        return few;
    }

    private void Try(Estimate start, int excludedSlot)
    {
        if (Converges(start, excludedSlot))
        {
            Keep(excludedSlot);
        }
    }

    private void Keep(int excludedSlot)
    {
        var solution = new Solution(_fit, excludedSlot);
        Solutions.Add(solution);
        Best = Best == null || solution.Cost < Best.Cost - 1e-3 ? solution : Best;
    }

    private bool Converges(Estimate start, int excludedSlot)
    {
        try
        {
            return _fit.Run(start, excludedSlot) && DoubleMath.Abs(_fit.Estimate.ClockS) <= Fit.LongestClockS;
        }
        catch (TableException fault)
        {
            if (fault.Fault != TableFault.OutOfRange)
            {
                throw;
            }

            OffTheTables ??= fault;
            return false;
        }
    }

    private bool IsPlain()
    {
        Adjustment adjustment = _fit.Adjustment;
        Freedom freedom = adjustment.Freedom;
        bool brisk = !freedom.Clock, aloft = true;
        foreach (Series series in _fit.Model.Series)
        {
            if (series.UsedCount > 0)
            {
                aloft &= !Visibility.IsLow(series) && (series.IsLunar || series.BodySine < PlainZenithSine);
                brisk |= series.IsLunar && series.Model.AngleDeg > PlainDistanceDeg && DoubleMath.Abs(_fit.RateArcsecPerS(series)) > PlainRateArcsecPerS;
            }
        }

        bool crossed = (!freedom.North && !freedom.East) || (freedom.North && freedom.East && freedom.SinCut > PlainSinCut);
        return brisk && aloft && crossed && _fit.Screen.Suspects.Length == 0 && _fit.LeftOut <= 1
            && !adjustment.Lunars.IsPoor && !adjustment.Altitudes.IsPoor && DoubleMath.Abs(_fit.Estimate.ClockS) < PlainClockS
            && (!freedom.North || _fit.Estimate.MilesTo(_fit.Model.Track.Reckoned) < PlainMiles);
    }
}
