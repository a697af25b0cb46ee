using System;
using Sextant.Firmware.Drawing;
using Sextant.Sky;

namespace Sextant.Firmware.Screens;

internal delegate void BodyChoice(Body body);

/// <summary>The Sun, Moon and planets, then the stars by name.</summary>
internal sealed class BodyScreen : Screen
{
    private const int Rows = Frame.Rows - 1;

    private readonly string _title;
    private readonly BodyChoice _choose;
    private readonly byte[] _order;
    private int _chosen;
    private int _first;

    public BodyScreen(Parts parts, string title, bool starsOnly, Body start, BodyChoice choose)
        : base(parts)
    {
        _title = title;
        _choose = choose;
        _order = Sorted(starsOnly ? (int)Bodies.FirstStar : 0);
        for (int i = 0; i < _order.Length; i++)
        {
            _chosen = _order[i] == (int)start ? i : _chosen;
        }

        _first = _chosen < Rows / 2 ? 0 : _chosen + Rows / 2 >= _order.Length ? _order.Length - Rows : _chosen - Rows / 2;
    }

    public override void Draw(Frame frame)
    {
        _first = Menu.Scrolled(_first, _chosen, Rows);
        frame.Title(_title, Wording.Place(_chosen, _order.Length));
        for (int row = 0; row < Rows; row++)
        {
            frame.Text(row + 1, Menu.Cursor(_first + row == _chosen) + Bodies.NameOf((Body)_order[_first + row]));
        }
    }

    protected override void OnStep(int step) => _chosen = Around(_chosen, step, _order.Length);

    protected override void OnOk() => _choose((Body)_order[_chosen]);

    private static bool IsBefore(string a, string b)
    {
        int i = 0;
        while (i < a.Length && i < b.Length && a[i] == b[i])
        {
            i++;
        }

        return i < b.Length && (i == a.Length || a[i] < b[i]);
    }

    /// <summary>Each star's place among those before it is found by halving.</summary>
    private byte[] Sorted(int from)
    {
        byte[] bodies = new byte[Bodies.Count - from];
        for (int count = 0; count < bodies.Length; count++)
        {
            Parts.Watch.Breathe();
            string name = Bodies.NameOf((Body)(from + count));
            int low = Bodies.IsStar((Body)(from + count)) ? (int)Bodies.FirstStar - from : count;
            for (int high = count; low < high;)
            {
                int middle = (low + high) / 2;
                if (IsBefore(name, Bodies.NameOf((Body)bodies[middle])))
                {
                    high = middle;
                }
                else
                {
                    low = middle + 1;
                }
            }

            Array.Copy(bodies, low, bodies, low + 1, count - low);
            bodies[low] = (byte)(from + count);
        }

        return bodies;
    }
}
