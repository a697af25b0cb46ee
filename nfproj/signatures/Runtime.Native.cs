// Signatures only: never shipped, never run. See README.md.
namespace nanoFramework.Runtime.Native;

public enum RebootOption
{
    NormalReboot = 0,
}

public static class Power
{
    public static void RebootDevice(RebootOption rebootOption) => throw null!;
}

public static class GC
{
    public static uint Run(bool compactHeap) => throw null!;
}
