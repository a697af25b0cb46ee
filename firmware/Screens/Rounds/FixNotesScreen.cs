using Sextant.Firmware.Drawing;
using Sextant.Fitting;
using Sextant.Sights;
using Sextant.Text;

namespace Sextant.Firmware.Screens;

/// <summary>All that is to be said of a fix: why there is none, its warnings, the sights left out, and how it was weighed.</summary>
internal sealed class FixNotesScreen : TextScreen
{
    public FixNotesScreen(Parts parts)
        : base(parts, "Notes", new Lines(parts.Watch))
    {
        Fix fix = parts.Round.Reduce();
        if (fix.Message != null)
        {
            Lines.Add(fix.Message);
        }

        Warn(fix.Warnings);
        Warn(parts.Troubles.Sentences());
        for (int i = 0; i < fix.Notes.Length; i++)
        {
            if (fix.Notes[i] is string note)
            {
                Lines.Add("Sight " + (i + 1).ToString() + ": " + note);
            }
        }

        Lines.Add("Trust", Words.Of(parts.Stores.Log.Trust));
        if (fix.Status != FixStatus.NoFix)
        {
            Lines.Add("Date", Format.Date(fix.UtcTicks)).Add("UTC", Format.TimeOfDay(fix.UtcTicks));
            Scatter("Lunar scatter", fix.LunarScatterArcmin);
            Scatter("Alt. scatter", fix.AltitudeScatterArcmin);
        }

        if (fix.IndexSolved)
        {
            Lines.Add("Index error", Format.Signed(fix.IndexErrorArcmin, 2) + "' ±" + Format.Fixed(fix.IndexSigmaArcmin, 2) + "'");
        }
    }

    private void Warn(string[] warnings)
    {
        foreach (string warning in warnings)
        {
            Lines.Add("! " + warning);
        }
    }

    private void Scatter(string label, double arcmin)
    {
        if (arcmin > 0)
        {
            Lines.Add(label, "±" + Format.Fixed(arcmin, 2) + "'");
        }
    }
}
