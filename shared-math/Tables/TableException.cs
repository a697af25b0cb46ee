using System;

namespace Sextant.Tables;

/// <summary>The tables cannot answer. The message is fit for the navigator.</summary>
internal sealed class TableException : Exception
{
    public TableException(TableFault fault, string message)
        : base(message) => Fault = fault;

    public TableFault Fault { get; }
}
