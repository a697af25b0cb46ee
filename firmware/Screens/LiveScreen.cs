using Sextant.Drivers.Encoders;
using Sextant.Firmware.Drawing;
using Sextant.Firmware.Navigation;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>The screen for shooting: what is aimed at, the reading, the last sight, and whatever is amiss.</summary>
internal sealed class LiveScreen : GaugeScreen
{
    public LiveScreen(Parts parts)
        : base(parts)
    {
    }

    private bool NeedsDegree => Parts.Gauge.State == EncoderState.CountLost;

    public override void Draw(Frame frame)
    {
        frame.Title(Bodies.NameOf(Parts.Settings.Body), Wording.Of(Parts.Settings.Kind));
        DrawGauge(frame);
        ShowTime(frame);
        CurrentRound round = Parts.Round;
        frame.Text(5, round.Count == 0 ? "No sights yet" : Frame.Spread("Sight " + round.Count.ToString(), Format.DegreesMinutes(round.Last.AngleDeg)));
        frame.Text(6, Banner());
        frame.Text(Frame.LastRow, NeedsDegree ? "↑aim  ✓degree   ←menu" : "↑aim ↓list ✓fix ←menu");
    }

    public override void ShowTime(Frame frame)
    {
        string time = !Parts.Clock.Keeper.HasTime ? "--:--" : Wording.HoursMinutes(Parts.Clock.NowTicks()) + (Parts.Clock.IsTrusted ? "" : "?");
        frame.Text(4, Parts.Aim.HasPreset ? "Preset " + Format.DegreesMinutes(Parts.Aim.PresetDeg, 0) : "", time);
    }

    protected override void OnStep(int step) => Open(step < 0 ? new LunarsScreen(Parts) : new RoundScreen(Parts));

    protected override void OnOk() => Open(NeedsDegree ? new DegreeScreen(Parts) : new FixScreen(Parts));

    protected override void OnBack() => Open(new MainMenu(Parts));

    /// <summary>The gravest trouble, and how many more there are.</summary>
    private string Banner()
    {
        if (Parts.Gauge.HasAngle && Parts.Gauge.HasBacklash)
        {
            return "! Finish turning up";
        }

        string? gravest = null;
        int more = 0;
        for (int kind = 0; Parts.Troubles.Present >> kind != 0; kind++)
        {
            if (Parts.Troubles.Has((Trouble)kind))
            {
                more += gravest == null ? 0 : 1;
                gravest ??= Troubles.HeadlineOf((Trouble)kind);
            }
        }

        return gravest != null ? Frame.Spread("! " + gravest, more == 0 ? "" : "+" + more.ToString()) : Parts.Screens.IsSyncing ? "Talking to the PC" : "";
    }
}
