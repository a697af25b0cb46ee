// Signatures only: never shipped, never run. See README.md.
namespace System.IO;

public enum FileMode
{
    Open,
    OpenOrCreate,
}

public enum FileAccess
{
    Read,
    Write,
}

public class FileStream : IDisposable
{
    public FileStream(string path, FileMode mode, FileAccess access) => throw null!;

    public long Length => throw null!;

    public long Position { set => throw null!; }

    public int Read(byte[] buffer, int offset, int count) => throw null!;

    public void Write(byte[] buffer, int offset, int count) => throw null!;

    public void Flush() => throw null!;

    public void Dispose() => throw null!;
}

public static class File
{
    public static void Delete(string path) => throw null!;
}

public static class Directory
{
    public static string[] GetFiles(string path) => throw null!;
}

public static class Path
{
    public static string GetFileName(string path) => throw null!;
}
