using Sextant.Firmware.Drawing;
using Sextant.Planning;
using Sextant.Sights;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The altitudes that would best complete the round, best first and one to a page.</summary>
internal sealed class AltitudesScreen : Screen
{
    private readonly string? _problem;
    private PlannedAltitude[] _altitudes = new PlannedAltitude[0];
    private int _index;

    public AltitudesScreen(Parts parts)
        : base(parts) => _problem = parts.WhyLost() ?? parts.Astronomy.Plan(Plan);

    public override void Draw(Frame frame)
    {
        if (_altitudes.Length == 0)
        {
            frame.Title("No altitude now");
            new Lines(Parts.Watch).Add(_problem ?? "No body is well placed.").Draw(frame, 1);
            return;
        }

        PlannedAltitude altitude = _altitudes[_index];
        frame.Title(Bodies.NameOf(altitude.Body), Wording.Place(_index, _altitudes.Length));
        frame.Large(1, Format.DegreesMinutes(altitude.AltitudeDeg, 0));
        frame.Text(4, "Bearing", Format.Bearing(altitude.AzimuthDeg));
        frame.Text(5, "Bring down the", Words.Of(altitude.Kind));
        frame.Text(Frame.LastRow, "↑↓more", "✓take");
    }

    protected override void OnStep(int step) => _index = Around(_index, step, _altitudes.Length);

    protected override void OnOk()
    {
        if (_altitudes.Length == 0)
        {
            Close();
        }
        else
        {
            AimMenu.AimAt(Parts, _altitudes[_index].Body, _altitudes[_index].Kind);
        }
    }

    private void Plan(Planner planner)
    {
        long now = Parts.Clock.NowTicks();
        Parts.Reckoning.PositionAt(now, out double latDeg, out double lonDeg);
        _altitudes = planner.Altitudes(now, latDeg, lonDeg, Parts.Round.Sights);
    }
}
