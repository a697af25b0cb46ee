using System;
using System.IO;
using System.Threading;
using Sextant.Firmware.Storage;

namespace Sextant.Board;

/// <summary>The root of a drive that is already mounted. The library's faults come as exceptions of many types.</summary>
internal sealed class FileVolume : IVolume
{
    // A slow native call stops every thread, so patience is counted in waits that the writer could use, not in time.
    private const int WriteWaits = 25;
    private const int WaitMs = 10;

    private readonly string _root;
    private readonly IPacer _whileWriting;

    public FileVolume(string root, IPacer whileWriting)
    {
        _root = root;
        _whileWriting = whileWriting;
    }

    public bool Mount() => true;

    public string[]? List()
    {
        try
        {
            string[] names = Directory.GetFiles(_root);
            for (int i = 0; i < names.Length; i++)
            {
                names[i] = Path.GetFileName(names[i]);
            }

            return names;
        }
        catch (Exception)
        {
            return null;
        }
    }

    public int LengthOf(string name)
    {
        try
        {
            using var file = new FileStream(_root + name, FileMode.Open, FileAccess.Read);
            return file.Length > int.MaxValue ? int.MaxValue : (int)file.Length;
        }
        catch (Exception)
        {
            return -1;
        }
    }

    public bool Read(string name, int position, byte[] buffer, int offset, int count)
    {
        try
        {
            using var file = new FileStream(_root + name, FileMode.Open, FileAccess.Read);
            file.Position = position;
            return file.Read(buffer, offset, count) == count;
        }
        catch (Exception)
        {
            return false;
        }
    }

    /// <summary>On a full volume the library waits for ever, so it is called on a thread that can be given up.</summary>
    public bool Write(string name, int position, byte[] buffer, int offset, int count)
    {
        bool written = false;
        var writer = new Thread(() => written = WriteNow(name, position, buffer, offset, count));
        writer.Start();
        for (int wait = 0; wait < WriteWaits; wait++)
        {
            if (writer.Join(WaitMs))
            {
                return written;
            }

            _whileWriting.Breathe();
        }

        writer.Abort();
        writer.Join(WriteWaits * WaitMs);
        return false;
    }

    public bool Delete(string name)
    {
        try
        {
            File.Delete(_root + name);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private bool WriteNow(string name, int position, byte[] buffer, int offset, int count)
    {
        try
        {
            // Flush reports a card's failure, but only closing commits to the internal flash.
            using var file = new FileStream(_root + name, FileMode.OpenOrCreate, FileAccess.Write);
            file.Position = position;
            file.Write(buffer, offset, count);
            file.Flush();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }
}
