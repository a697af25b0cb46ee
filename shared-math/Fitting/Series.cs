using Sextant.Numerics;
using Sextant.Sights;

namespace Sextant.Fitting;

/// <summary>
/// Lunars to one body and limb that are reduced together from three instants, or a single sight of any kind.
/// Its partial derivatives run evenly with time, so however long it is, it adds only two rows to the fit.
/// </summary>
internal sealed class Series
{
    /// <summary>With fewer sights, computing each costs no more than three instants and a check.</summary>
    public const int FewestSights = 5;

    /// <summary>Keeps one pass over a series short enough for the trigger.</summary>
    public const int MostSights = 64;

    public readonly int From, To;
    public readonly Leg Leg;

    /// <summary>The middle sight, whose body, limb and air stand for all.</summary>
    public readonly Sight Model;

    public readonly bool IsLunar;
    public readonly long MiddleTicks, HalfSpanTicks;

    /// <summary>The partial derivatives at the middle instant, with room for a residual after them.</summary>
    public readonly double[] Row;

    /// <summary>Their change from the middle to the end; null for a single sight.</summary>
    public readonly double[]? Slope;

    /// <summary>The most that the air's density differs from the middle sight's, as a fraction.</summary>
    public readonly double AirSpread;

    /// <summary>With local sidereal time held.</summary>
    public double RateArcsecPerS;

    /// <summary>The sines of the lowest seen altitudes.</summary>
    public double MoonSine, BodySine;

    public int UsedCount;

    /// <summary>Set once a parabola has been found wanting.</summary>
    public bool TakesFourthInstant;

    public Series(Observations all, int from, int to, Leg leg, int unknowns)
    {
        From = from;
        To = to;
        Leg = leg;
        Sight[] sights = all.Sights;
        Model = sights[(from + to) / 2];
        IsLunar = Model.IsLunar;
        HalfSpanTicks = (sights[to - 1].ClockTicks - sights[from].ClockTicks) / 2;
        MiddleTicks = sights[from].ClockTicks + HalfSpanTicks;
        Row = new double[unknowns + 1];
        if (to - from == 1)
        {
            all.Time[from] = all.Denser[from] = 0;
            return;
        }

        Slope = new double[unknowns + 1];
        double[] time = all.Time, denser = all.Denser;
        double perTick = HalfSpanTicks == 0 ? 0 : 1.0 / HalfSpanTicks;
        double thinness = Model.PressureHpa == 0 ? 0 : (Model.TempC + 273.15) / Model.PressureHpa;
        double spread = 0;
        for (int slot = from; slot < to; slot++)
        {
            Sight sight = sights[slot];
            time[slot] = (sight.ClockTicks - MiddleTicks) * perTick;
            double excess = denser[slot] = thinness == 0 ? sight.PressureHpa : thinness * sight.PressureHpa / (sight.TempC + 273.15) - 1;
            spread = excess * excess > spread ? excess * excess : spread;
        }

        AirSpread = DoubleMath.Sqrt(spread);
    }

    /// <summary>Adds the sights in use as their mean and their trend, which between them carry all that the sights say.</summary>
    public void AddTo(Normals normals, Observations all, double[] scratch)
    {
        int border = Row.Length - 1;
        if (Slope == null)
        {
            UsedCount = all.Used[From] ? 1 : 0;
            Row[border] = all.MissArcmin[From];
            normals.Add(Row, UsedCount);
            return;
        }

        bool[] used = all.Used;
        double[] time = all.Time, miss = all.MissArcmin;
        double sumT = 0, sumTT = 0, sumMiss = 0, sumTMiss = 0;
        int count = 0;
        for (int slot = From, to = To; slot < to; slot++)
        {
            if (used[slot])
            {
                double t = time[slot], m = miss[slot];
                sumT += t;
                sumTT += t * t;
                sumMiss += m;
                sumTMiss += t * m;
                count++;
            }
        }

        UsedCount = count;
        if (count == 0)
        {
            return;
        }

        double meanT = sumT / count;
        RowAt(meanT, scratch);
        scratch[border] = sumMiss / count;
        normals.Add(scratch, count);

        double spread = sumTT - meanT * sumT;
        if (spread > 1e-9)
        {
            Slope[border] = (sumTMiss - meanT * sumMiss) / spread;
            normals.Add(Slope, spread);
        }
    }

    public void RowAt(double time, double[] row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = Slope == null ? Row[i] : Row[i] + time * Slope[i];
        }
    }
}
