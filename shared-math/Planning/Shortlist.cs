using Sextant.Sky;

namespace Sextant.Planning;

/// <summary>Keeps the few bodies of lowest rank, in order.</summary>
internal sealed class Shortlist
{
    private readonly byte[] _bodies;
    private readonly double[] _ranks;

    public Shortlist(int capacity)
    {
        _bodies = new byte[capacity];
        _ranks = new double[capacity];
    }

    public int Count { get; private set; }

    public Body this[int place] => (Body)_bodies[place];

    public void Offer(Body body, double rank)
    {
        if (Count == _ranks.Length && rank >= _ranks[Count - 1])
        {
            return;
        }

        int place = Count < _ranks.Length ? Count++ : Count - 1;
        for (; place > 0 && _ranks[place - 1] > rank; place--)
        {
            _bodies[place] = _bodies[place - 1];
            _ranks[place] = _ranks[place - 1];
        }

        _bodies[place] = (byte)body;
        _ranks[place] = rank;
    }
}
