using Sextant.Numerics;
using Sextant.Sights;

namespace Sextant.Fitting;

/// <summary>
/// Decides which sights to use. It first peels off every sight that looks doubtful, so that one blunder cannot hide
/// another, and then takes back each one that the rest can account for.
/// </summary>
internal sealed class BlunderScreen
{
    public const int None = -1;

    private const double PeelSigmas = 3;

    // When the round cannot tell which of several sights is wrong, a smaller fault is left in to widen the errors.
    private const double BlindPeelSigmas = 12;
    private const int MostSuspects = 6;

    /// <summary>Slots that are as likely to be the blunder as one that was left out, itself included.</summary>
    public int[] Suspects = new int[0];

    private readonly RoundModel _model;
    private readonly Adjustment _adjustment;
    private readonly Observations _all;

    // The square of each sight's residual in its own sigmas.
    private readonly double[] _doubt;
    private double _slackArcmin;

    public BlunderScreen(RoundModel model, Adjustment adjustment)
    {
        _model = model;
        _adjustment = adjustment;
        _all = model.All;
        _doubt = new double[_all.Count];
    }

    public void UseAllBut(int excludedSlot)
    {
        bool[] used = _all.Used, struck = _all.Struck;
        for (int slot = 0; slot < used.Length; slot++)
        {
            used[slot] = !struck[slot] && slot != excludedSlot;
        }
    }

    /// <summary>Starts from the sights gathered, and leaves the adjustment solved and measured with those that pass.</summary>
    /// <param name="slackArcmin">How far the linear model itself may be out, when the estimate is still far from the answer.</param>
    /// <returns>How many sights were left out.</returns>
    public int Run(int excludedSlot, double slackArcmin)
    {
        _slackArcmin = slackArcmin;
        Suspects = new int[0];
        int lunarsToSpare = _adjustment.Lunars.Count / 2, altitudesToSpare = _adjustment.Altitudes.Count / 2, peeled = 0;
        Refit(gather: false);
        for (int worst; (worst = Worst(lunarsToSpare > 0, altitudesToSpare > 0)) != None; peeled++)
        {
            int[] suspects = Rivals(worst);
            if (suspects.Length > 1 && _doubt[worst] < BlindPeelSigmas * BlindPeelSigmas)
            {
                break;
            }

            Suspects = suspects.Length > 1 ? suspects : Suspects;
            _all.Used[worst] = false;
            lunarsToSpare -= _all.Sights[worst].IsLunar ? 1 : 0;
            altitudesToSpare -= _all.Sights[worst].IsLunar ? 0 : 1;
            Refit(gather: true);
        }

        for (int back; peeled > 0 && (back = TakeBack(excludedSlot)) > 0; peeled -= back)
        {
            Refit(gather: true);
        }

        return peeled;
    }

    private void Refit(bool gather)
    {
        if (gather)
        {
            _adjustment.Gather();
        }

        _adjustment.Solve(loose: true);
        _adjustment.Measure();
    }

    private int Worst(bool amongLunars, bool amongAltitudes)
    {
        double[] residual = _adjustment.ResidualArcmin, doubt = _doubt;
        bool[] used = _all.Used;
        int worst = None;
        double most = PeelSigmas * PeelSigmas;
        foreach (Series series in _model.Series)
        {
            _model.Pacer?.Breathe();
            Scatter scatter = _adjustment.ScatterOf(series);
            double variance = DoubleMath.Min(scatter.PooledVariance, 1 / scatter.Weight) + _slackArcmin * _slackArcmin;
            bool spare = series.IsLunar ? amongLunars : amongAltitudes;

            // No one sight among many can drag the fit far, so a small residual there needs no closer look.
            double innocent = series.UsedCount >= Series.FewestSights ? variance * 3 : 0;
            for (int slot = series.From, to = series.To; slot < to; slot++)
            {
                double square = residual[slot] * residual[slot];
                doubt[slot] = 0;
                if (square > innocent && used[slot] && _all.Sights[slot].Ruling != Ruling.Restored)
                {
                    _model.Pacer?.Breathe();
                    double free = 1 - _adjustment.LeverageOf(series, _all.Time[slot]);
                    doubt[slot] = free < 1e-4 ? 0 : square / (variance * free);
                    if (spare && doubt[slot] > most)
                    {
                        most = doubt[slot];
                        worst = slot;
                    }
                }
            }
        }

        return worst;
    }

    /// <summary>The sights whose removal would mend the fit about as well as this one's, as with the three sides of a cocked hat.</summary>
    private int[] Rivals(int worst)
    {
        var found = new int[MostSuspects];
        int count = 0;
        Scatter scatter = _all.Sights[worst].IsLunar ? _adjustment.Lunars : _adjustment.Altitudes;
        double least = _doubt[worst] - DoubleMath.Min(PeelSigmas * PeelSigmas, _doubt[worst] / 4);
        for (int slot = 0; slot < _doubt.Length && count < found.Length && scatter.Spare < 3; slot++)
        {
            if (_doubt[slot] >= least * 0.999)
            {
                found[count++] = slot;
            }
        }

        var rivals = new int[count];
        System.Array.Copy(found, rivals, count);
        return rivals;
    }

    private int TakeBack(int excludedSlot)
    {
        int count = 0;
        foreach (Series series in _model.Series)
        {
            Scatter scatter = _adjustment.ScatterOf(series);

            // Near the point of Student's t that one good sight in 2,000 passes.
            double limitSigmas = 3.5 + 10 / scatter.DegreesOfFreedom;
            double variance = scatter.PooledVariance + _slackArcmin * _slackArcmin;
            for (int slot = series.From; slot < series.To; slot++)
            {
                if (!_all.Used[slot] && !_all.Struck[slot] && slot != excludedSlot)
                {
                    _model.Pacer?.Breathe();
                    double residual = _adjustment.ResidualArcmin[slot];
                    _all.Used[slot] = residual * residual < limitSigmas * limitSigmas * variance * (1 + _adjustment.LeverageOf(series, _all.Time[slot]));
                    count += _all.Used[slot] ? 1 : 0;
                }
            }
        }

        return count;
    }
}
