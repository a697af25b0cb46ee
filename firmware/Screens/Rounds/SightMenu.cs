using Sextant.Fitting;
using Sextant.Sights;
using Sextant.Sky;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>One sight, and the navigator's word on it. Its time and angle can never be changed.</summary>
internal sealed class SightMenu : Menu
{
    private readonly int _index;

    public SightMenu(Parts parts, int index)
        : base(parts) => _index = index;

    /// <summary>A PC that sets the clock closes the round under the navigator's thumb.</summary>
    private bool IsGone => _index >= Parts.Round.Count;

    protected override string Fill()
    {
        if (IsGone)
        {
            Offer("The round is closed", Close);
            return "Sight";
        }

        Sight sight = Parts.Round.Sights[_index];
        Fix fix = Parts.Round.Reduce();
        Say().Add(Bodies.NameOf(sight.Body), Words.Of(sight.Kind)).Add(Format.TimeOfDay(sight.ClockTicks), Format.DegreesMinutes(sight.AngleDeg, 2));
        if (fix.Notes[_index] is string note)
        {
            Say().Add(note);
        }

        bool isOut = sight.Ruling == Ruling.Struck || (fix.Status != FixStatus.NoFix && !fix.Used[_index]);
        OfferRuling(sight, isOut ? Ruling.Restored : Ruling.Struck);
        OfferRuling(sight, isOut ? Ruling.Struck : Ruling.Restored);
        OfferRuling(sight, Ruling.None);
        Offer("Change body or limb", () => Open(LimbMenu.AfterBody(Parts, sight.Body, Rename)));
        return "Sight " + (_index + 1).ToString();
    }

    private void OfferRuling(Sight sight, Ruling ruling)
    {
        if (sight.Ruling != ruling)
        {
            Offer(ruling == Ruling.Struck ? "Strike" : ruling == Ruling.Restored ? "Restore" : "Let the fit judge", () =>
            {
                Close();
                Parts.Confirm(!IsGone && Parts.Round.Rule(_index, ruling));
            });
        }
    }

    private void Rename(Body body, SightKind kind)
    {
        Close();
        if (!IsGone)
        {
            Sight changed = Parts.Round.Sights[_index].Copy();
            changed.Body = body;
            changed.Kind = kind;
            Parts.Confirm(Parts.Round.Amend(_index, changed));
        }
    }
}
