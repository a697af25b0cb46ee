using Sextant.Drivers.Air;
using Sextant.Numerics;
using Sextant.Simulator;
using Sextant.Simulator.Chips;

namespace Sextant.Tests.Device.Drivers;

[TestClass]
public class Bmp280Tests
{
    private const string Constants = "70 6B 43 67 18 FC 7D 8E 43 D6 D0 0B 27 0B 8C 00 F9 FF 8C 3C F8 C6 70 17";
    private const string Example = "65 5A C0 7E ED 00";

    [TestMethod]
    public void The_datasheet_example_gives_its_air()
    {
        Bmp280 barometer = Measured(0x76, "58", Constants, Example);
        Check.True(barometer.HasAir, "air");
        Check.Near(25.08, barometer.TempC, 0.005);
        Check.Near(1006.5327, barometer.PressureHpa, 0.0005);
    }

    [TestMethod]
    public void A_bme280_at_the_other_address_works_below_zero()
    {
        Bmp280 barometer = Measured(0x77, "60", Constants, "61 A8 00 66 8A 00");
        Check.True(barometer.HasAir && barometer.IsBme280, "air from a BME280");
        Check.Near(-6.327, barometer.TempC, 0.001);
        Check.Near(983.4744, barometer.PressureHpa, 0.0005);
    }

    [TestMethod]
    public void Reset_values_blank_constants_and_a_strange_chip_give_no_air()
    {
        Check.False(Measured(0x76, "58", Constants, "80 00 00 80 00 00").HasAir, "air before a measurement");
        Check.False(Measured(0x76, "58", "00", Example).HasAir, "air from blank constants");
        Check.False(Measured(0x76, "55", Constants, Example).HasAir, "air from a BMP180");
    }

    [TestMethod]
    public void The_simulated_chip_holds_the_published_constants_and_is_picked_up_when_it_comes_back()
    {
        var time = new SimulatedTime();
        var chip = new SimulatedBmp280(time);
        var bus = new SimulatedI2cBus(time, new BusNoise(), chip);
        byte[] constants = new byte[24];
        bus.WriteRead(0x76, new byte[] { 0x88 }, constants);
        Check.Equal(Constants, Hex.Of(constants, 24));

        chip.Feel(-12.5, 1043.2);
        chip.Plug(false);
        var barometer = new Bmp280(bus);
        barometer.Poll(time.Ticks);
        Check.True(barometer.HasFailed, "failed");
        for (chip.Plug(true); time.Ticks < 5 * Ticks.PerSecond; time.Rest(10))
        {
            barometer.Poll(time.Ticks);
        }

        Check.True(barometer.HasAir && !barometer.HasFailed, "air");
        Check.Near(-12.5, barometer.TempC, 0.01);
        Check.Near(1043.2, barometer.PressureHpa, 0.01);
    }

    private static Bmp280 Measured(int address, string id, string constants, string data)
    {
        var barometer = new Bmp280(new RecordedI2c(address).With(0xD0, id).With(0x88, constants).With(0xF7, data));
        barometer.Poll(0);
        barometer.Poll(Ticks.PerSecond);
        return barometer;
    }
}
