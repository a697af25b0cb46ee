// Signatures only: never shipped, never run. See README.md.
using System;

namespace nanoFramework.System.IO.FileSystem;

public class SDCardSpiParameters
{
    public uint slotIndex;
    public uint spiBus;
    public uint chipSelectPin;
}

public class SDCard : IDisposable
{
    public SDCard(SDCardSpiParameters spiParameters) => throw null!;

    public bool IsMounted => throw null!;

    public void Mount() => throw null!;

    public void Unmount() => throw null!;

    public void Dispose() => throw null!;
}
