using System;
using System.Collections;

namespace Sextant.OnNanoClr.Work.Taping;

/// <summary>Every answer that the simulated hardware gave the firmware, in order.</summary>
internal sealed class Tape
{
    public const int MaxNumbers = 300_000;
    public const int MaxBytes = 1_500_000;

    /// <summary>What calls returned: times, counts, and truth as 1.</summary>
    public readonly long[] Numbers = new long[MaxNumbers];

    /// <summary>What calls put into the firmware's buffers.</summary>
    public readonly byte[] Bytes = new byte[MaxBytes];

    /// <summary>The listings of volumes.</summary>
    public readonly ArrayList Listings = new();

    public int NumberCount;
    private int _byteCount;

    public long Add(long number)
    {
        Expect.That(NumberCount < MaxNumbers, "the tape is full.");
        return Numbers[NumberCount++] = number;
    }

    public bool Add(bool truth) => Add(truth ? 1 : 0) == 1;

    public void Add(byte[] buffer, int offset, int count)
    {
        Expect.That(_byteCount + count <= MaxBytes, "the tape is full.");
        Array.Copy(buffer, offset, Bytes, _byteCount, count);
        _byteCount += count;
    }
}
