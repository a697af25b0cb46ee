namespace Sextant.Tests.Device.Drivers;

internal static class Hex
{
    private const string Digits = "0123456789ABCDEF";

    /// <summary>"C0 04" gives two bytes.</summary>
    public static byte[] Bytes(string text)
    {
        byte[] bytes = new byte[(text.Length + 1) / 3];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = (byte)(16 * Digits.IndexOf(text[3 * i]) + Digits.IndexOf(text[3 * i + 1]));
        }

        return bytes;
    }

    public static string Of(byte[] bytes, int count)
    {
        string text = "";
        for (int i = 0; i < count; i++)
        {
            text += (i == 0 ? "" : " ") + Digits.Substring(bytes[i] >> 4, 1) + Digits.Substring(bytes[i] & 15, 1);
        }

        return text;
    }
}
