using Sextant.Firmware.Navigation;
using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>A typed position. In the midst of a round the navigator must say whether the ship has moved or the reckoning was wrong.</summary>
internal sealed class PositionEntry : Menu
{
    private readonly long _clockTicks;
    private readonly double _latDeg;
    private readonly double _lonDeg;

    private PositionEntry(Parts parts, double latDeg, double lonDeg)
        : base(parts)
    {
        _clockTicks = parts.Clock.NowTicks();
        _latDeg = latDeg;
        _lonDeg = lonDeg;
    }

    /// <summary>Asks for the latitude and then the longitude, which hold for the moment of the last ✓.</summary>
    public static void Begin(Parts parts)
    {
        if (!parts.Clock.Keeper.HasTime)
        {
            parts.Screens.Notify("Position", parts.Troubles.SentenceOf(Trouble.NoTime));
            return;
        }

        parts.Reckoning.PositionAt(parts.Clock.NowTicks(), out double oldLatDeg, out double oldLonDeg);
        parts.Screens.Open(new Editor(parts, "Latitude", Format.Latitude(oldLatDeg, 2), "99°59.99'N", lat =>
        {
            double latDeg = lat.Number(0, 2) + lat.Number(3, 5) / 60;
            if (latDeg > 90)
            {
                return "! 90° at most";
            }

            AskLongitude(parts, lat.Has('S') ? -latDeg : latDeg, oldLonDeg);
            return null;
        }));
    }

    protected override string Fill()
    {
        Say().Add("The open round has " + Wording.Counted(Parts.Round.Count, "sight") + " from the old position.");
        Offer("Reckoning was wrong", Correct);
        Offer("Ship has moved here", Place);
        Offer("Start a new round", () =>
        {
            Parts.Round.Close();
            Place();
        });
        return "Position";
    }

    private static void AskLongitude(Parts parts, double latDeg, double oldLonDeg) =>
        parts.Screens.Open(new Editor(parts, "Longitude", Format.Longitude(oldLonDeg, 2), "199°59.99'E", lon =>
        {
            double lonDeg = lon.Number(0, 3) + lon.Number(4, 5) / 60;
            if (lonDeg > 180)
            {
                return "! 180° at most";
            }

            var entry = new PositionEntry(parts, latDeg, lon.Has('W') ? -lonDeg : lonDeg);
            parts.Screens.Open(entry);
            if (parts.Round.Count == 0)
            {
                entry.Place();
            }

            return null;
        }));

    private void Correct()
    {
        Parts.Reckoning.PositionAt(_clockTicks, out double oldLatDeg, out double oldLonDeg);
        Place();
        Parts.Confirm(Parts.Round.ShiftReckoning(_latDeg - oldLatDeg, Angle.WrapDeg(_lonDeg - oldLonDeg)));
    }

    private void Place()
    {
        Close();
        Parts.Reckoning.Place(_clockTicks, _latDeg, _lonDeg);
        Parts.SaveSettings();
    }
}
