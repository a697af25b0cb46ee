using Sextant.Drivers.Buses;

namespace Sextant.Tests.Device.Drivers;

/// <summary>Answers with the given frames in turn, each padded with zeros.</summary>
internal sealed class RecordedSpi : ISpiDevice
{
    private readonly string[] _frames;
    private int _next;

    public RecordedSpi(params string[] frames) => _frames = frames;

    public string Sent { get; private set; } = "";

    public void Open(int mode, int clockHz)
    {
    }

    public void Transfer(byte[] write, byte[] read)
    {
        Sent += "[" + Hex.Of(write, write.Length) + "]";
        byte[] frame = Hex.Bytes(_frames[_next++ % _frames.Length]);
        for (int i = 0; i < read.Length; i++)
        {
            read[i] = i < frame.Length ? frame[i] : (byte)0;
        }
    }
}
