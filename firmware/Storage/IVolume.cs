namespace Sextant.Firmware.Storage;

/// <summary>
/// The root folder of the SD card or of the internal flash. Every call opens its file and closes it again, and none
/// throws. There is no move and no free-space figure, since the board's are of no use.
/// </summary>
internal interface IVolume
{
    /// <summary>
    /// Mounts the volume if need be, and says whether it is there. Called about once a second, so it must be quick.
    /// A card that has been out, however briefly, gives false at least once.
    /// </summary>
    bool Mount();

    /// <summary>The files' names, without a path; null on failure.</summary>
    string[]? List();

    /// <summary>In bytes; -1 when the file is missing or the volume has failed.</summary>
    int LengthOf(string name);

    /// <summary>True when all <paramref name="count"/> bytes were read.</summary>
    bool Read(string name, int position, byte[] buffer, int offset, int count);

    /// <summary>
    /// Creates the file if need be, writes at a position no further than its end, and commits. On failure any first part
    /// of the bytes may have been written. A full card, on which the board's own call waits for ever, must give false.
    /// </summary>
    bool Write(string name, int position, byte[] buffer, int offset, int count);

    /// <summary>True when the file is gone, or never was there.</summary>
    bool Delete(string name);
}
