// Signatures only: never shipped, never run. See README.md.
namespace System.IO.Ports;

public sealed class SerialPort : IDisposable
{
    public SerialPort(string portName, int baudRate) => throw null!;

    public int ReadBufferSize { set => throw null!; }

    public int ReadTimeout { set => throw null!; }

    public int WriteTimeout { set => throw null!; }

    public int BytesToRead => throw null!;

    public void Open() => throw null!;

    public int Read(byte[] buffer, int offset, int count) => throw null!;

    public void Write(byte[] buffer, int offset, int count) => throw null!;

    public void Dispose() => throw null!;
}
