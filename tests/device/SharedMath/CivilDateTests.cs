using Sextant.Numerics;
using Sextant.Text;

namespace Sextant.Tests.Device.SharedMath;

[TestClass]
public class CivilDateTests
{
    [TestMethod]
    public void Ticks_count_from_the_year_one() => Check.Equal(621355968000000000, CivilDate.ToTicks(1970, 1, 1));

    [TestMethod]
    public void A_day_that_does_not_exist_is_refused()
    {
        Check.False(CivilDate.IsValid(2027, 2, 29), "29 February 2027");
        Check.False(CivilDate.IsValid(2100, 2, 29), "29 February 2100");
        Check.True(CivilDate.IsValid(2000, 2, 29), "29 February 2000");
    }

    [TestMethod]
    public void The_leap_day_lies_between_February_and_March()
    {
        Check.Equal("2028-02-29", Format.Date(CivilDate.ToTicks(2028, 2, 28) + Ticks.PerDay));
        Check.Equal("2028-03-01", Format.Date(CivilDate.ToTicks(2028, 2, 28) + 2 * Ticks.PerDay));
    }
}
