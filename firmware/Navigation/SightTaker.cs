using Sextant.Drivers.Encoders;
using Sextant.Firmware.Logbook;
using Sextant.Firmware.Sensing;
using Sextant.Sights;

namespace Sextant.Firmware.Navigation;

/// <summary>Makes a pull of the trigger into a logged sight.</summary>
internal static class SightTaker
{
    /// <summary>No sextant's arc goes beyond these.</summary>
    private const double LeastDeg = -5;
    private const double MostDeg = 180;

    /// <summary>Null once the sight is in the log; else why there is none.</summary>
    public static string? Take(Parts parts, Latch latch)
    {
        string? refusal = parts.WhyLost();
        if (refusal != null)
        {
            return refusal;
        }

        if (latch.ReadingDeg is < LeastDeg or > MostDeg)
        {
            return "The reading is off the arc. See Zero the arc and Counts run, under Setup.";
        }

        parts.Watch.Breathe();
        Sight sight = parts.Aim.SightAt(parts.Clock.TicksAt(latch.TimerTicks), latch.ReadingDeg);
        string? note = NoteOn(parts, latch);
        Kept kept = parts.Round.Add(sight, latch, note);
        if (kept == Kept.RoundFull)
        {
            parts.Round.Close();
            kept = parts.Round.Add(sight, latch, note);
        }

        return kept is Kept.OnCard or Kept.InFlash ? null : "Neither the card nor the internal flash can keep it. Put in a card that has room.";
    }

    private static string? NoteOn(Parts parts, Latch latch)
    {
        string note = (parts.Air.Source == "measured" ? "" : "; " + parts.Air.Source + " air")
            + (parts.Clock.IsTrusted ? "" : "; clock untrusted")
            + (latch.HasBacklash ? "; backlash" : "")
            + (latch.State == EncoderState.Weak ? "; encoder warning" : "");
        return note.Length == 0 ? null : note.Substring(2);
    }
}
