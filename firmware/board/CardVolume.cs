using System;
using nanoFramework.System.IO.FileSystem;
using Sextant.Firmware.Storage;

namespace Sextant.Board;

/// <summary>The SD card. No pin is left for its detect switch, so its presence is judged by reading from it.</summary>
internal sealed class CardVolume : IVolume, IDisposable
{
    // A try with no card stops every thread until the driver gives up.
    private const int CallsBetweenTries = 5;

    private readonly SDCard _card;
    private readonly FileVolume _files;
    private readonly byte[] _probe = new byte[1];
    private string? _knownFile;
    private bool _mounted;
    private int _callsToSkip;

    public CardVolume(int spiBus, int selectPin, IPacer whileWriting)
    {
        _card = new SDCard(new SDCardSpiParameters { slotIndex = 0, spiBus = (uint)spiBus, chipSelectPin = (uint)selectPin });
        _files = new FileVolume(@"D:\", whileWriting);
    }

    public bool Mount()
    {
        if (_mounted)
        {
            _mounted = Answers();
        }
        else if (_callsToSkip-- <= 0)
        {
            _callsToSkip = CallsBetweenTries;
            _mounted = TryMount();
        }

        return _mounted;
    }

    public string[]? List() => _mounted ? _files.List() : null;

    public int LengthOf(string name) => _mounted ? _files.LengthOf(name) : -1;

    public bool Read(string name, int position, byte[] buffer, int offset, int count) =>
        _mounted && Remember(name, count, _files.Read(name, position, buffer, offset, count));

    public bool Write(string name, int position, byte[] buffer, int offset, int count) =>
        _mounted && Remember(name, count, _files.Write(name, position, buffer, offset, count));

    public bool Delete(string name)
    {
        _knownFile = name == _knownFile ? null : _knownFile;
        return _mounted && _files.Delete(name);
    }

    public void Dispose() => _card.Dispose();

    // A listing can come from the driver's cache, but a file's first byte comes from the card. One that has been out
    // has lost its SPI mode, and does not answer until it is mounted again.
    private bool Answers() => _knownFile == null ? _files.List() != null : _files.Read(_knownFile, 0, _probe, 0, 1);

    private bool Remember(string name, int count, bool succeeded)
    {
        _knownFile = succeeded && count > 0 ? name : _knownFile;
        return succeeded;
    }

    private bool TryMount()
    {
        _knownFile = null;
        if (_card.IsMounted)
        {
            Succeeds(_card.Unmount);
        }

        return Succeeds(_card.Mount);
    }

    private static bool Succeeds(CardCall call)
    {
        try
        {
            call();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private delegate void CardCall();
}
