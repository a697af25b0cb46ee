using System;
using Sextant.Firmware.Sync;

namespace Sextant.Simulator.Serial;

/// <summary>One direction of a serial line: bytes queue, and arrive one after another at the line's rate.</summary>
internal sealed class Wire
{
    /// <summary>When the last byte queued will have arrived.</summary>
    public long IdleAtTicks;

    public long BytesSent;

    private byte[] _bytes = new byte[64];
    private long[] _arrivalTicks = new long[64];
    private int _first;
    private int _end;

    public void Send(byte value, long nowTicks)
    {
        if (_end == _bytes.Length)
        {
            MakeRoom();
        }

        IdleAtTicks = (IdleAtTicks > nowTicks ? IdleAtTicks : nowTicks) + Protocol.TicksPerByte;
        _bytes[_end] = value;
        _arrivalTicks[_end++] = IdleAtTicks;
        BytesSent++;
    }

    /// <summary>The next byte that has arrived by then, or -1.</summary>
    public int Take(long byTicks) => _first < _end && _arrivalTicks[_first] <= byTicks ? _bytes[_first++] : -1;

    public void Clear() => _first = _end = 0;

    private void MakeRoom()
    {
        int count = _end - _first;
        var bytes = new byte[2 * count + 64];
        var arrivalTicks = new long[bytes.Length];
        Array.Copy(_bytes, _first, bytes, 0, count);
        Array.Copy(_arrivalTicks, _first, arrivalTicks, 0, count);
        _bytes = bytes;
        _arrivalTicks = arrivalTicks;
        _first = 0;
        _end = count;
    }
}
