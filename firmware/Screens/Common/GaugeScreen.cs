using Sextant.Firmware.Drawing;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>A screen with the live reading, large, under its title.</summary>
internal abstract class GaugeScreen : Screen
{
    protected GaugeScreen(Parts parts)
        : base(parts)
    {
    }

    public override void ShowReading(Frame frame)
    {
        if (Parts.Gauge.HasAngle)
        {
            frame.Large(1, Format.DegreesMinutes(Parts.Gauge.ReadingDeg));
        }
    }

    /// <summary>The reading, or why there is none.</summary>
    protected void DrawGauge(Frame frame)
    {
        if (!Parts.Gauge.HasAngle)
        {
            new Lines(Parts.Watch).Add(Wording.WhyNoAngle(Parts.Gauge.State)).Draw(frame, 1, 0, LargeFont.Pages);
        }

        ShowReading(frame);
        Parts.Watch.Breathe();
    }
}
