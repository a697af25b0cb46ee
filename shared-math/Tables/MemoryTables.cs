using System;

namespace Sextant.Tables;

internal sealed class MemoryTables : ITableSource
{
    private readonly byte[] _bytes;

    public MemoryTables(byte[] bytes) => _bytes = bytes;

    public int Length => _bytes.Length;

    public bool Read(int offset, byte[] buffer, int count)
    {
        if (offset < 0 || offset > _bytes.Length - count)
        {
            return false;
        }

        Array.Copy(_bytes, offset, buffer, 0, count);
        return true;
    }
}
