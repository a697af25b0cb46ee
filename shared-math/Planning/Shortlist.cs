namespace Sextant.Planning;

/// <summary>Keeps the few items of lowest rank, in order.</summary>
internal sealed class Shortlist
{
    private readonly object[] _items;
    private readonly double[] _ranks;

    public Shortlist(int capacity)
    {
        _items = new object[capacity];
        _ranks = new double[capacity];
    }

    public int Count { get; private set; }

    public object this[int place] => _items[place];

    public bool WouldTake(double rank) => Count < _items.Length || rank < _ranks[Count - 1];

    /// <summary>The caller has asked <see cref="WouldTake"/>.</summary>
    public void Add(object item, double rank)
    {
        int place = Count < _items.Length ? Count++ : Count - 1;
        for (; place > 0 && _ranks[place - 1] > rank; place--)
        {
            _items[place] = _items[place - 1];
            _ranks[place] = _ranks[place - 1];
        }

        _items[place] = item;
        _ranks[place] = rank;
    }
}
