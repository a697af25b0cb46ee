using Sextant.Drivers.Buses;
using Sextant.Firmware.Logbook;

namespace Sextant.Firmware.Storage;

/// <summary>All that outlasts a power cut: the settings, the log and the tables, on the card and in internal flash.</summary>
internal sealed class Stores
{
    public const int SettingsFormat = 1;

    public readonly Settings Settings = new();
    public readonly Card Card;
    public readonly SightLog Log;
    public readonly TableStore Tables;

    private readonly TwinFile _settingsInFlash;
    private readonly TwinFile _settingsOnCard;
    private readonly IPacer _pacer;

    public Stores(IVolume card, IVolume flash, ITimer timer, IPacer pacer)
    {
        _pacer = pacer;
        flash.Mount();
        Card = new Card(card, timer);
        _settingsInFlash = new TwinFile(flash, "settings", pacer);
        _settingsOnCard = new TwinFile(card, "settings", pacer);
        LoadSettings();
        Log = new SightLog(Card, flash, pacer);
        Tables = new TableStore(Card, flash, pacer);
    }

    /// <summary>Why the settings may not be the navigator's own. It stands until they are saved.</summary>
    public string? SettingsProblem { get; private set; }

    /// <summary>True while <see cref="Step"/> has work in hand.</summary>
    public bool IsBusy => Log.IsBusy || Tables.IsBusy;

    /// <summary>A small piece of background work, for each turn of the loop.</summary>
    /// <param name="clockTicks">The clock's time, or 0 when it cannot be trusted.</param>
    public void Step(long clockTicks)
    {
        Card.Watch();
        if (!Log.Step())
        {
            Tables.Step(clockTicks);
        }
    }

    /// <summary>The card gets a copy, because the board wipes a flash that fails to mount.</summary>
    public bool SaveSettings()
    {
        var writer = new SettingsWriter(_pacer);
        Settings.Visit(writer);
        if (!_settingsInFlash.Save(SettingsFormat, writer.Lines))
        {
            return false;
        }

        SettingsProblem = null;
        if (Card.State == CardState.Ready && !_settingsOnCard.Save(SettingsFormat, writer.Lines))
        {
            Card.WriteFailed();
        }

        return true;
    }

    private void LoadSettings()
    {
        TwinText? own = _settingsInFlash.Load();
        TwinText? text = own ?? _settingsOnCard.Load();
        if (text == null)
        {
            SettingsProblem = _settingsInFlash.IsDamaged ? "The settings are damaged, so the defaults stand. Check them." : null;
        }
        else if (text.Format > SettingsFormat)
        {
            SettingsProblem = "The settings are in format " + text.Format.ToString() + ", and this firmware reads format "
                + SettingsFormat.ToString() + ", so the defaults stand. Update it.";
        }
        else
        {
            Settings.Visit(new SettingsReader(text.Lines, _pacer));

            // The card may be another instrument's, or have missed a change.
            SettingsProblem = own == null ? "The settings were taken from the card. Check the index." : null;
        }
    }
}
