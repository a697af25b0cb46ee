using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

internal sealed class CalibrationMenu : Menu
{
    public const string IndexMask = "+99.99";

    private const double MostIndexArcmin = 99.99;

    public CalibrationMenu(Parts parts)
        : base(parts)
    {
    }

    public static double Limited(double indexArcmin) => DoubleMath.Clamp(indexArcmin, -MostIndexArcmin, MostIndexArcmin);

    protected override string Fill()
    {
        Offer("Index corr.", Format.Signed(Parts.Settings.IndexArcmin, 2) + "'", () => Open(Editor.ForNumber(
            Parts, "Add to readings, '", IndexMask, Parts.Settings.IndexArcmin, -MostIndexArcmin, MostIndexArcmin, arcmin => Parts.Settings.IndexArcmin = arcmin)));
        Offer("Index by a star", () => Check(bySun: false));
        Offer("Index by the Sun", () => Check(bySun: true));
        Offer("Arc by star pairs", () => Open(new ArcMenu(Parts)));
        return "Calibrate";
    }

    private void Check(bool bySun)
    {
        Open(new IndexScreen(Parts, bySun));
        DegreeScreen.AskIfDrum(Parts, hasPreset: true, 0);
    }
}
