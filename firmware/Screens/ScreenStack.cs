using Sextant.Drivers.Buses;
using Sextant.Firmware.Drawing;
using Sextant.Numerics;

namespace Sextant.Firmware.Screens;

/// <summary>The screen on show, and those that lead back from it to the live reading.</summary>
internal sealed class ScreenStack
{
    private const long TellTicks = 2500 * Ticks.PerMillisecond;

    private readonly Parts _parts;
    private readonly ITimer _timer;
    private readonly Screen _home;
    private Screen? _notice;
    private string? _noticeText;
    private string? _told;
    private long _toldUntil;

    public ScreenStack(Parts parts, ITimer timer)
    {
        _parts = parts;
        _timer = timer;
        Current = _home = new LiveScreen(parts);
    }

    public Screen Current { get; private set; }

    public bool IsHome => Current == _home;

    public bool IsStale { get; private set; } = true;

    public bool IsSyncing { get; set; }

    /// <summary>The text of the notice on show, if one is.</summary>
    public string? Notice => Current == _notice ? _noticeText : null;

    public void Invalidate() => IsStale = true;

    public void Open(Screen screen)
    {
        screen.Parent = Current;
        Show(screen);
    }

    /// <summary>Goes back to where a screen was opened from, closing all that it has opened.</summary>
    public void Close(Screen screen) => Show(screen.Parent ?? _home);

    public void GoHome() => Show(_home);

    /// <summary>A message that stays until a key or the trigger is pressed.</summary>
    public void Notify(string title, string text)
    {
        DismissNotice();
        _noticeText = text;
        Open(_notice = new TextScreen(_parts, title, new Lines(_parts.Watch).Add(text)));
    }

    public void DismissNotice()
    {
        if (Current == _notice)
        {
            Close(_notice);
        }

        _notice = null;
    }

    /// <summary>A line that covers the last row for a moment.</summary>
    public void Tell(string line)
    {
        _told = line;
        _toldUntil = _timer.NowTicks() + TellTicks;
        IsStale = true;
    }

    /// <summary>A key uncovers the last row at once.</summary>
    public void Hush() => _told = null;

    public void Expire(long now)
    {
        if (_told != null && now >= _toldUntil)
        {
            _told = null;
            IsStale = true;
        }
    }

    public void Draw()
    {
        Frame frame = _parts.Display.Frame;
        IsStale = false;
        _parts.Watch.Breathe();
        frame.Clear();
        Current.Draw(frame);
        if (_told != null)
        {
            frame.Text(Frame.LastRow, _told);
        }
    }

    private void Show(Screen screen)
    {
        Current = screen;
        IsStale = true;
    }
}
