using Sextant.Numerics;

namespace Sextant.Fitting;

/// <summary>The observer's scatter in one kind of sight: what the round shows, steadied by a prior when sights are few.</summary>
internal sealed class Scatter
{
    public readonly double PriorArcmin;

    public int Count;

    /// <summary>How many of those sights were not needed to find the unknowns.</summary>
    public double Spare;

    public double SumOfSquares;

    /// <summary>One over the variance that the fit gives to one sight.</summary>
    public double Weight;

    public Scatter(double priorArcmin)
    {
        PriorArcmin = priorArcmin;
        WeighByPrior();
    }

    public double DegreesOfFreedom => Priors.ScatterWeight + Spare;

    public double PooledVariance => (Priors.ScatterWeight * PriorArcmin * PriorArcmin + SumOfSquares) / DegreesOfFreedom;

    /// <summary>The pooled variance, unless the round plainly belies the prior.</summary>
    public double Variance => DoubleMath.Max(PooledVariance, SumOfSquares / DoubleMath.Max(Spare, 1) - 2 * PriorArcmin * PriorArcmin);

    public bool IsPoor => Variance > 3 * 3 * PriorArcmin * PriorArcmin;

    /// <summary>Too wide to vouch for a surprising answer.</summary>
    public bool IsSuspect => Variance > 5 * 5 * PriorArcmin * PriorArcmin;

    /// <summary>Too wide to be any observer's: something else is wrong.</summary>
    public bool IsHopeless => Variance > 15 * 15 * PriorArcmin * PriorArcmin;

    /// <summary>Twice minus the log of the likelihood of the residuals, with the true scatter unknown.</summary>
    public double Misfit => DegreesOfFreedom * DoubleMath.Ln(1 + SumOfSquares / (Priors.ScatterWeight * PriorArcmin * PriorArcmin));

    public void WeighByPrior() => Weight = 1 / (PriorArcmin * PriorArcmin);

    /// <summary>An estimated scatter is itself in doubt, which widens errors as in Student's t.</summary>
    public void WeighForAnswer()
    {
        // A prior that the round belies lends it no certainty.
        double variance = Variance, belief = DoubleMath.Min(2 * PriorArcmin * PriorArcmin / variance, 1);
        double freedom = DoubleMath.Max(Spare + belief * Priors.ScatterWeight, 3.5);
        Weight = (freedom - 2) / (freedom * variance);
    }
}
