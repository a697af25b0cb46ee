namespace Sextant.Simulator.Storage;

internal static class FileShelves
{
    /// <summary>Empty when there is no such file.</summary>
    public static byte[] ReadAll(IFileShelf files, string name)
    {
        int length = files.LengthOf(name);
        var bytes = new byte[length < 0 ? 0 : length];
        files.Read(name, 0, bytes, 0, bytes.Length);
        return bytes;
    }

    public static void WriteAll(IFileShelf files, string name, byte[] bytes)
    {
        files.Delete(name);
        files.Write(name, 0, bytes, 0, bytes.Length);
    }

    /// <summary>Makes one shelf hold just what another does.</summary>
    public static void Mirror(IFileShelf from, IFileShelf to)
    {
        Wipe(to);
        foreach (string name in from.Names())
        {
            WriteAll(to, name, ReadAll(from, name));
        }
    }

    public static void Wipe(IFileShelf files)
    {
        foreach (string name in files.Names())
        {
            files.Delete(name);
        }
    }
}
