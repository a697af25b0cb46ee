using System;
using Sextant.Tables;

namespace Sextant.Tests.Device.Firmware.Storage;

internal static class MadeUpTables
{
    /// <summary>A tables file whose blocks are sound, and hold nothing but their edition.</summary>
    public static byte[] Of(int firstDay, int days, byte edition)
    {
        var header = new TableHeader(firstDay, days);
        var file = new byte[header.FileBytes];
        Array.Copy(header.ToBytes(), file, TableLayout.HeaderBytes);
        for (int at = TableLayout.HeaderBytes; at < file.Length;)
        {
            int page = header.FirstPage + (at - TableLayout.HeaderBytes) / TableLayout.PageBytes;
            int inPage = (at - TableLayout.HeaderBytes) % TableLayout.PageBytes;
            file[at] = edition;
            byte[] crc = BitConverter.GetBytes(TableLayout.BlockCrc(file, at, page, inPage));
            at += TableLayout.BlockBytesAt(inPage);
            Array.Copy(crc, 0, file, at - crc.Length, crc.Length);
        }

        return file;
    }
}
