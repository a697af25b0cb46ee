using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Tests.Device.SharedMath;

[TestClass]
public class FormatTests
{
    [TestMethod]
    public void Minutes_carry_into_degrees_on_rounding()
    {
        Check.Equal("10°59.9'", Format.DegreesMinutes(10 + 59.94 / 60));
        Check.Equal("11°00.0'", Format.DegreesMinutes(10 + 59.96 / 60));
    }

    [TestMethod]
    public void A_fraction_of_a_degree_keeps_its_side()
    {
        Check.Equal("000°30.0'W", Format.Longitude(-0.5));
        Check.Equal("00°30.0'S", Format.Latitude(-0.5));
        Check.Equal("-0°30.0'", Format.DegreesMinutes(-0.5));
    }

    [TestMethod]
    public void Zero_has_no_minus_sign()
    {
        Check.Equal("0.0", Format.Fixed(-0.04, 1));
        Check.Equal("+0.0s", Format.Offset(-0.04));
        Check.Equal("000°00.0'E", Format.Longitude(-0.0001));
    }

    [TestMethod]
    public void A_clock_error_carries_into_minutes_and_hours()
    {
        Check.Equal("+59.9s", Format.Offset(59.94));
        Check.Equal("-1m00.0s", Format.Offset(-59.96));
        Check.Equal("+1h00m00s", Format.Offset(3599.96));
    }

    [TestMethod]
    public void The_last_half_millisecond_of_a_year_rounds_into_the_next()
    {
        long lastSecond = CivilDate.ToTicks(2026, 12, 31, 23, 59, 59);
        Check.Equal("2026-12-31T23:59:59.999Z", Format.Iso(lastSecond + 9_994_999));
        Check.Equal("2027-01-01T00:00:00.000Z", Format.Iso(lastSecond + 9_995_000));
    }

    [TestMethod]
    public void A_bearing_never_reads_360()
    {
        Check.Equal("000°", Format.Bearing(359.6));
        Check.Equal("315°", Format.Bearing(-45));
    }
}
