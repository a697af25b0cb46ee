namespace Sextant.Tables;

internal enum TableFault
{
    Unreadable,
    NotTables,
    NewerFormat,
    Damaged,
    OutOfRange,
}
