using Sextant.Firmware.Storage;
using Sextant.Sights;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>Position, course, speed, height of eye, horizon and trust.</summary>
internal sealed class ShipMenu : Menu
{
    public const string CourseMask = "399.9";
    public const string SpeedMask = "199.9";
    public const string EyeMask = "2999.99";

    public ShipMenu(Parts parts)
        : base(parts)
    {
    }

    protected override string Fill()
    {
        Settings settings = Parts.Settings;
        long now = Parts.Clock.NowTicks();
        Parts.Reckoning.PositionAt(now, out double latDeg, out double lonDeg);
        bool isKnown = Parts.Reckoning.IsKnownAt(now);
        Offer("Position", isKnown ? Format.Latitude(latDeg) : "none", () => PositionEntry.Begin(Parts));
        Offer("", isKnown ? Format.Longitude(lonDeg) : "", () => PositionEntry.Begin(Parts));
        Offer("Course", Format.Bearing(settings.CourseDeg), () => Open(Editor.ForNumber(
            Parts, "Course, ° true", CourseMask, settings.CourseDeg, 0, 360, courseDeg => Alter(courseDeg, settings.SpeedKn))));
        Offer("Speed", Format.Fixed(settings.SpeedKn, 1) + " kn", () => Open(Editor.ForNumber(
            Parts, "Speed, knots", SpeedMask, settings.SpeedKn, 0, 199.9, speedKn => Alter(settings.CourseDeg, speedKn))));
        Offer("Eye", Format.Fixed(settings.EyeM, 1) + " m", () => Open(Editor.ForNumber(
            Parts, "Height of eye, m", EyeMask, settings.EyeM, 0, 2999.99, eyeM => settings.EyeM = eyeM)));
        Offer("Horizon", Words.Of(settings.Horizon), () =>
        {
            settings.Horizon = settings.Horizon == Horizon.Sea ? Horizon.Artificial : Horizon.Sea;
            Parts.SaveSettings();
        });
        Offer("Trust", Words.Of(settings.Trust), () => Open(new TrustMenu(Parts)));
        return "Ship";
    }

    private void Alter(double courseDeg, double speedKn) => Parts.Reckoning.Alter(Parts.Clock.NowTicks(), courseDeg, speedKn);
}
