using System;

namespace Sextant.Simulator.Storage;

/// <summary>Stops the firmware dead in the middle of a write. Only the simulator may catch it.</summary>
internal sealed class PowerCutException : Exception
{
    public PowerCutException()
        : base("The power was cut.")
    {
    }
}
