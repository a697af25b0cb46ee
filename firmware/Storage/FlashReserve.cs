using Sextant.Tables;

namespace Sextant.Firmware.Storage;

/// <summary>Decides which of the card's tables are kept in internal flash as well.</summary>
internal static class FlashReserve
{
    public const int DaysAhead = 90;

    /// <summary>The most that always fits in nine pages: yesterday, today, the days ahead and a few more.</summary>
    public const int MostDays = 8 * TableLayout.DaysPerPage + 1;

    /// <summary>The days to copy; null when flash should be left as it is.</summary>
    /// <param name="today">Zero when it is not known.</param>
    public static TableHeader? Wanted(TableFile card, TableFile? flash, int today)
    {
        bool isCurrent = card.Header.Covers(today);
        int anchor = isCurrent ? today : card.Header.FirstDay;
        int first = anchor > card.Header.FirstDay ? anchor - 1 : anchor;

        // A page is copied whole, so the days to its end come free.
        int last = ((anchor + DaysAhead) / TableLayout.DaysPerPage + 1) * TableLayout.DaysPerPage - 1;
        last = last < card.LastSoundDay ? last : card.LastSoundDay;
        if (last < anchor)
        {
            return null;
        }

        bool wanted;
        if (flash == null)
        {
            wanted = true;
        }
        else if (isCurrent)
        {
            int gain = last - today + 1 - flash.DaysFrom(today);
            wanted = gain > 0 || (gain == 0 && flash.Origin != card.Digest);
        }
        else
        {
            wanted = flash.DaysFrom(today) == 0 && (flash.IsDamaged || flash.Origin != card.Digest);
        }

        return wanted ? new TableHeader(first, last - first + 1) : null;
    }
}
