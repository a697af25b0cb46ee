namespace Sextant.Firmware.Sync;

/// <summary>The UART behind the USB bridge: 115200 baud, 8N1, no flow control. No call throws.</summary>
internal interface ISerialPort
{
    /// <summary>Takes what has arrived, up to <paramref name="count"/> bytes, and never waits.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>
    /// Waits while the transmitter's 128-byte FIFO is full. The firmware sends no more than the FIFO has room for, from
    /// one long-lived buffer.
    /// </summary>
    void Write(byte[] buffer, int offset, int count);
}
