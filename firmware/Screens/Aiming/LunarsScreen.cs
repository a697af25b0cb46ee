using Sextant.Firmware.Drawing;
using Sextant.Planning;
using Sextant.Sights;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The planner's lunars, best first and one to a page. ↑ from the first leads to altitudes and to any other body.</summary>
internal sealed class LunarsScreen : Screen
{
    private readonly string? _problem;
    private PlannedLunar[] _lunars = new PlannedLunar[0];
    private long _nextTicks;
    private int _index;

    public LunarsScreen(Parts parts)
        : base(parts) => _problem = parts.WhyLost() ?? parts.Astronomy.Plan(Plan);

    public override void Draw(Frame frame)
    {
        if (_lunars.Length == 0)
        {
            frame.Title("No lunar now");
            string next = _nextTicks == 0 ? "None is usable within a week." : "The next is usable from " + Wording.DateAndTime(_nextTicks) + " by the clock.";
            new Lines(Parts.Watch).Add(_problem ?? next).Draw(frame, 1, 0, Frame.LastRow - 1);
            frame.Text(Frame.LastRow, "✓other sights   ←back");
            return;
        }

        PlannedLunar lunar = _lunars[_index];
        frame.Title(Bodies.NameOf(lunar.Body), Words.Of(lunar.Kind) + " " + Wording.Place(_index, _lunars.Length));
        frame.Large(1, Format.DegreesMinutes(lunar.AngleDeg, 0));
        frame.Text(4, "Moon", Wording.Direction(lunar.MoonAltitudeDeg, lunar.MoonAzimuthDeg));
        Parts.Watch.Breathe();
        frame.Text(5, Bodies.NameOf(lunar.Body), Wording.Direction(lunar.BodyAltitudeDeg, lunar.BodyAzimuthDeg));
        frame.Text(6, "0.1' costs", Format.Fixed(lunar.CostS, 0) + "s " + Format.Fixed(lunar.CostMiles, 1) + "nm");
        frame.Text(Frame.LastRow, Format.Signed(lunar.RateArcsecPerS, 2) + "\"/s", _index == 0 ? "↑other ✓take" : "↑↓ ✓take");
    }

    protected override void OnStep(int step)
    {
        if (_index + step < 0)
        {
            Open(new AimMenu(Parts));
        }
        else
        {
            _index = Around(_index, step, _lunars.Length);
        }
    }

    protected override void OnOk()
    {
        if (_lunars.Length == 0)
        {
            Open(new AimMenu(Parts));
        }
        else
        {
            AimMenu.AimAt(Parts, _lunars[_index].Body, _lunars[_index].Kind);
        }
    }

    private void Plan(Planner planner)
    {
        long now = Parts.Clock.NowTicks();
        Parts.Reckoning.PositionAt(now, out double latDeg, out double lonDeg);
        _lunars = planner.Lunars(now, latDeg, lonDeg, Parts.Air.TempC, Parts.Air.PressureHpa);
        _nextTicks = _lunars.Length == 0 ? planner.NextUsableTicks(now, latDeg, lonDeg) : 0;
    }
}
