using System;
using System.Collections;

namespace Sextant.Simulator.Storage;

internal sealed class MemoryShelf : IFileShelf
{
    private readonly ArrayList _files = new();

    public string[] Names()
    {
        var names = new string[_files.Count];
        for (int index = 0; index < names.Length; index++)
        {
            names[index] = ((MemoryFile)_files[index]!).Name;
        }

        return names;
    }

    public int LengthOf(string name) => Find(name) is MemoryFile file ? file.Length : -1;

    public bool Read(string name, int position, byte[] buffer, int offset, int count)
    {
        MemoryFile? file = Find(name);
        if (file == null || position < 0 || position > file.Length - count)
        {
            return false;
        }

        Array.Copy(file.Bytes, position, buffer, offset, count);
        return true;
    }

    public bool Write(string name, int position, byte[] buffer, int offset, int count)
    {
        MemoryFile? file = Find(name);
        if (file == null)
        {
            file = new MemoryFile { Name = name };
            _files.Add(file);
        }

        int end = position + count;
        if (end > file.Bytes.Length)
        {
            var larger = new byte[end + file.Bytes.Length / 2];
            Array.Copy(file.Bytes, larger, file.Length);
            file.Bytes = larger;
        }

        Array.Copy(buffer, offset, file.Bytes, position, count);
        file.Length = end > file.Length ? end : file.Length;
        return true;
    }

    public bool Delete(string name)
    {
        if (Find(name) is MemoryFile file)
        {
            _files.Remove(file);
        }

        return true;
    }

    private MemoryFile? Find(string name)
    {
        for (int index = 0; index < _files.Count; index++)
        {
            var file = (MemoryFile)_files[index]!;
            if (file.Name == name)
            {
                return file;
            }
        }

        return null;
    }

    private sealed class MemoryFile
    {
        public string Name = "";
        public byte[] Bytes = new byte[0];
        public int Length;
    }
}
