namespace Sextant.Firmware.Storage;

/// <summary>What one sound file of a <see cref="TwinFile"/> holds.</summary>
internal sealed class TwinText
{
    public readonly int Slot;

    /// <summary>Zero when the title line will not read.</summary>
    public readonly int Format;

    public readonly long Sequence;

    /// <summary>At the title line; <c>Next</c> gives each line after it.</summary>
    public readonly AsciiReader Lines;

    public TwinText(byte[] bytes, int end, int slot)
    {
        Slot = slot;
        Lines = new AsciiReader(bytes, 0, end, '\n').Next();
        var title = new AsciiReader(bytes, 0, Lines.End, ' ');
        int format = (int)title.At(1).Whole(1, int.MaxValue);
        Sequence = title.Next().Whole(1, long.MaxValue);
        Format = title.Failed ? 0 : format;
    }
}
