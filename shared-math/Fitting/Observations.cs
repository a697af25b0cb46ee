using Sextant.Sights;

namespace Sextant.Fitting;

/// <summary>
/// A round's sights in flat arrays, ordered so that each <see cref="Series"/> is one stretch of them.
/// An index into these arrays is called a slot.
/// </summary>
internal sealed class Observations
{
    public readonly Sight[] Sights;

    /// <summary>Where each sight stood in the round as it was given.</summary>
    public readonly int[] Given;

    /// <summary>The reading with its index and arc corrections.</summary>
    public readonly double[] ObservedArcmin;

    /// <summary>The time, from -1 at the first sight of its series to 1 at the last.</summary>
    public readonly double[] Time;

    /// <summary>By what fraction the air is denser than at the middle of its series.</summary>
    public readonly double[] Denser;

    /// <summary>Observed less computed, at the estimate where the model was last evaluated.</summary>
    public readonly double[] MissArcmin;

    public readonly bool[] Used;

    public readonly bool[] Struck;

    public int Count;

    public Observations(int capacity)
    {
        Sights = new Sight[capacity];
        Given = new int[capacity];
        ObservedArcmin = new double[capacity];
        Time = new double[capacity];
        Denser = new double[capacity];
        MissArcmin = new double[capacity];
        Used = new bool[capacity];
        Struck = new bool[capacity];
    }

    public void Add(Sight sight, int given)
    {
        int slot = Count++;
        Sights[slot] = sight;
        Given[slot] = given;
        ObservedArcmin[slot] = sight.AngleDeg * 60 + sight.IndexArcmin + sight.ArcArcmin;
        Struck[slot] = sight.Ruling == Ruling.Struck;
    }
}
