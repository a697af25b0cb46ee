namespace Sextant.Simulator.Chips;

internal abstract class I2cChip
{
    public int Address;

    protected I2cChip(int address) => Address = address;

    public bool IsPresent { get; private set; } = true;

    /// <summary>Plugs it in or pulls it out. Either way it loses its supply for a moment.</summary>
    public void Plug(bool isPresent)
    {
        IsPresent = isPresent;
        PowerUp();
    }

    public abstract void PowerUp();

    public abstract void Write(byte[] bytes);

    public abstract void Read(byte[] bytes);
}
