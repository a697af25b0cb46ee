using Sextant.Drivers.Controls;
using Sextant.Numerics;
using Sextant.Simulator;
using Sextant.Simulator.Chips;

namespace Sextant.Tests.Device.Drivers;

[TestClass]
public class ControlsTests
{
    [TestMethod]
    public void A_bouncing_contact_is_one_press_however_often_it_is_polled()
    {
        for (long pollTicks = 700; pollTicks < 20 * Ticks.PerMillisecond; pollTicks = pollTicks * 3 / 2)
        {
            Check.Equal(1, Presses(false, 80, pollTicks));
        }
    }

    [TestMethod]
    public void Only_a_repeating_button_repeats_when_held()
    {
        Check.Equal(1, Presses(false, 1000, Ticks.PerMillisecond));
        Check.Equal(8, Presses(true, 1030, Ticks.PerMillisecond));
    }

    [TestMethod]
    public void A_button_held_at_power_on_is_no_press()
    {
        var time = new SimulatedTime();
        var contact = new SimulatedButton(time);
        contact.Hold();
        time.Rest(100);
        Check.False(new Button(contact, repeats: true).WasPressed(time.Ticks), "pressed");
    }

    [TestMethod]
    public void A_beep_ends_by_itself()
    {
        var time = new SimulatedTime();
        var pin = new SimulatedBuzzer(time);
        var buzzer = new Buzzer(pin);
        for (buzzer.Sound(0, Buzzer.BeepTicks); time.Ticks < Ticks.PerSecond; time.Rest(10))
        {
            buzzer.Poll(time.Ticks);
        }

        Check.Equal(1, pin.Beeps);
        Check.Equal(60 * Ticks.PerMillisecond, pin.LastedTicks);
    }

    [TestMethod]
    public void The_gauge_runs_from_empty_to_full_and_knows_when_no_cell_is_fitted()
    {
        Check.Equal(100, Gauge(4200).Percent);
        Check.Equal(45, Gauge(3810).Percent);
        Check.Equal(0, Gauge(3100).Percent);
        Check.True(Gauge(3500).IsLow, "low");
        Check.False(Gauge(3700).IsLow || Gauge(0).IsLow || Gauge(0).IsFitted, "low or fitted");
    }

    private static BatteryGauge Gauge(int millivolts) => new(new SimulatedCell { Millivolts = millivolts });

    private static int Presses(bool repeats, int holdMs, long pollTicks)
    {
        var time = new SimulatedTime();
        var contact = new SimulatedButton(time);
        var button = new Button(contact, repeats);
        contact.PressAt(12_345, holdMs * Ticks.PerMillisecond);
        int presses = 0;
        for (; time.Ticks < (holdMs + 200) * Ticks.PerMillisecond; time.Advance(pollTicks))
        {
            presses += button.WasPressed(time.Ticks) ? 1 : 0;
        }

        return presses;
    }
}
