using Sextant.Simulator.Storage;

namespace Sextant.Cli.Sim;

/// <summary>A folder that stands for the SD card. A fault of the PC's disk reaches the firmware as a fault of the card.</summary>
internal sealed class FolderShelf : IFileShelf
{
    private readonly string _folder;

    public FolderShelf(string folder) => _folder = folder == "" || File.Exists(folder)
        ? throw new InputException($"A folder must stand for the card, and \"{folder}\" is not one.")
        : Directory.CreateDirectory(folder).FullName;

    public string[] Names() => Attempt(() => new DirectoryInfo(_folder).GetFiles().Select(file => file.Name).ToArray(), []);

    public int LengthOf(string name) => Attempt(() => new FileInfo(PathOf(name)) is { Exists: true } file ? (int)Math.Min(file.Length, int.MaxValue) : -1, -1);

    public bool Read(string name, int position, byte[] buffer, int offset, int count) => Attempt(
        () =>
        {
            using var file = File.OpenHandle(PathOf(name), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return position >= 0 && RandomAccess.Read(file, buffer.AsSpan(offset, count), position) == count;
        },
        false);

    public bool Write(string name, int position, byte[] buffer, int offset, int count) => Attempt(
        () =>
        {
            using var file = File.OpenHandle(PathOf(name), FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
            RandomAccess.Write(file, buffer.AsSpan(offset, count), position);
            return true;
        },
        false);

    public bool Delete(string name) => Attempt(
        () =>
        {
            File.Delete(PathOf(name));
            return true;
        },
        false);

    private static T Attempt<T>(Func<T> work, T onFailure)
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return onFailure;
        }
    }

    private string PathOf(string name) => Path.GetFileName(name) == name ? Path.Combine(_folder, name) : throw new IOException($"{name} is not on the card.");
}
