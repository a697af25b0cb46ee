using Sextant.Numerics;

namespace Sextant.Simulator.Chips;

/// <summary>An AS5048A over a magnet on the drum. It answers each command in the frame after it.</summary>
internal sealed class SimulatedAs5048a : ISpiChip
{
    private const int ParityError = 4;
    private const int BadCommand = 2;

    private readonly SimulatedArm _arm;
    private int _answer;

    public SimulatedAs5048a(SimulatedArm arm) => _arm = arm;

    public int Mode => 1;

    /// <summary>The angle when the drum reads zero minutes.</summary>
    public int ZeroCounts { get; set; }

    /// <summary>Offset compensation done, and a middling gain.</summary>
    public int Diagnostics { get; set; } = 0x180;

    /// <summary>The error register, which flags every reply until it is read.</summary>
    public int Errors { get; set; }

    public void Exchange(byte[] received, byte[] sent)
    {
        int reply = _answer | (Errors == 0 ? 0 : 0x4000);
        reply |= Parity(reply) << 15;
        sent[0] = (byte)(reply >> 8);
        sent[1] = (byte)reply;

        int command = received[0] * 256 + received[1];
        _answer = 0;
        if (Parity(command) != 0)
        {
            Errors |= ParityError;
            return;
        }

        switch (command & 0x7FFF)
        {
            case 0x0000:
                break;
            case 0x7FFF:
                _answer = (int)((ZeroCounts + DoubleMath.Round(_arm.ReadingDeg * 16384)) & 0x3FFF);
                break;
            case 0x7FFE:
                _answer = 0x1000;
                break;
            case 0x7FFD:
                _answer = Diagnostics;
                break;
            case 0x4001:
                _answer = Errors;
                Errors = 0;
                break;
            default:
                Errors |= BadCommand;
                break;
        }
    }

    private static int Parity(int word)
    {
        int ones = 0;
        for (; word != 0; word &= word - 1)
        {
            ones++;
        }

        return ones % 2;
    }
}
