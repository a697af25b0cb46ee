namespace Sextant.Tables;

/// <summary>A tables file, read by seeking.</summary>
internal interface ITableSource
{
    int Length { get; }

    /// <summary>Fills the start of the buffer; false if the bytes could not all be had.</summary>
    bool Read(int offset, byte[] buffer, int count);
}
