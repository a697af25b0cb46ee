using System;
using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>An absolute BiSS-C encoder on the axis of the arm, bit by bit.</summary>
internal sealed class SimulatedBissEncoder : ISpiChip
{
    private const long TimeoutTicks = 500;

    private readonly SimulatedTime _time;
    private readonly SimulatedArm _arm;
    private readonly byte[] _frame = new byte[16];
    private long _framed = -1;
    private int _length;
    private long _readyAt;

    public SimulatedBissEncoder(SimulatedTime time, SimulatedArm arm)
    {
        _time = time;
        _arm = arm;
    }

    public int Mode => 2;

    public int Bits { get; set; } = 26;

    /// <summary>The position when the arm stands at zero.</summary>
    public long ZeroCounts { get; set; }

    public int AcknowledgeBits { get; set; } = 12;

    public bool HasError { get; set; }

    public bool HasWarning { get; set; }

    public void Exchange(byte[] received, byte[] sent)
    {
        if (_time.Ticks < _readyAt)
        {
            Array.Clear(sent, 0, sent.Length);
            return;
        }

        long turn = 1L << Bits;
        long position = (ZeroCounts + DoubleMath.Round(_arm.ReadingDeg / 720 * turn)) & (turn - 1);
        long data = (position << 2) + (HasError ? 0 : 2) + (HasWarning ? 0 : 1);

        // Building a frame is slow on the nanoCLR, and the arm is mostly at rest.
        long content = (((data << 6) + Bits) << 6) + AcknowledgeBits;
        if (content != _framed)
        {
            _framed = content;
            Build(data);
        }

        Array.Copy(_frame, sent, sent.Length);
        _readyAt = _time.Ticks + sent.Length * 80 + TimeoutTicks;
    }

    private void Build(long data)
    {
        Array.Clear(_frame, 0, _frame.Length);
        _length = 0;
        Append(3, 2);
        _length += AcknowledgeBits;
        Append(2, 2);
        Append(data, Bits + 2);

        int crc = 0;
        for (int bit = Bits + 1; bit >= 0; bit--)
        {
            bool feedback = ((int)(data >> bit) & 1) != crc >> 5;
            crc = ((crc << 1) & 0x3F) ^ (feedback ? 0x03 : 0);
        }

        Append(crc ^ 0x3F, 6);
    }

    private void Append(long value, int count)
    {
        for (; count-- > 0; _length++)
        {
            _frame[_length / 8] |= (byte)(((int)(value >> count) & 1) << (7 - _length % 8));
        }
    }
}
