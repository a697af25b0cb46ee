using Sextant.Sights;
using Sextant.Sky;

namespace Sextant.Firmware.Storage;

/// <summary>All that the navigator sets and the instrument remembers.</summary>
internal sealed class Settings
{
    private const long LastTicks = 3_155_378_975_999_999_999;

    public int EncoderBits = 26;
    public long EncoderZeroCounts;
    public bool EncoderReversed;

    public bool DisplayFlipped;
    public int Brightness = 2;
    public int SleepMinutes = 5;
    public bool Quiet;

    public double IndexArcmin;
    public double[] ArcTermsArcsec = new double[6];

    public double EyeM;
    public Horizon Horizon;
    public Trust Trust;

    /// <summary>What is being shot.</summary>
    public Body Body;

    public SightKind Kind;

    public bool HasPosition;
    public double LatDeg;
    public double LonDeg;

    /// <summary>What the clock showed when the ship was at that position.</summary>
    public long PositionClockTicks;

    public double CourseDeg;
    public double SpeedKn;

    /// <summary>True when the typed air overrides the barometer.</summary>
    public bool AirTyped;

    public double TempC = Sight.StandardTempC;
    public double PressureHpa = Sight.StandardPressureHpa;

    /// <summary>Added to the barometer's temperature, which is that of its own chip.</summary>
    public double TempOffsetC;

    /// <summary>True from a rough setting of a stopped clock until a lunar or a PC has put it right.</summary>
    public bool ClockRough;

    /// <summary>The stored form of each field. A key, once used, keeps its meaning for ever.</summary>
    public void Visit(ISettingsFields fields)
    {
        EncoderBits = (int)fields.Whole("encoder_bits", EncoderBits, 1, 64);
        EncoderZeroCounts = fields.Whole("encoder_zero_counts", EncoderZeroCounts, -LastTicks, LastTicks);
        EncoderReversed = fields.Flag("encoder_reversed", EncoderReversed);
        DisplayFlipped = fields.Flag("display_flipped", DisplayFlipped);
        Brightness = (int)fields.Whole("brightness", Brightness, 0, 255);
        SleepMinutes = (int)fields.Whole("sleep_minutes", SleepMinutes, 0, 1440);
        Quiet = fields.Flag("quiet", Quiet);
        IndexArcmin = fields.Real("index_arcmin", IndexArcmin, -600, 600);
        for (int term = 0; term < ArcTermsArcsec.Length; term++)
        {
            ArcTermsArcsec[term] = fields.Real("arc_arcsec_" + term.ToString(), ArcTermsArcsec[term], -36000, 36000);
        }

        EyeM = fields.Real("eye_m", EyeM, 0, 10000);
        Horizon = (Horizon)fields.Whole("horizon", (int)Horizon, 0, (int)Horizon.Artificial);
        Trust = (Trust)fields.Whole("trust", (int)Trust, 0, (int)Trust.Clock);
        Body = (Body)fields.Whole("body", (int)Body, 0, Bodies.Count - 1);
        Kind = (SightKind)fields.Whole("sight", (int)Kind, 0, (int)SightKind.Centre);
        HasPosition = fields.Flag("has_position", HasPosition);
        LatDeg = fields.Real("lat", LatDeg, -90, 90);
        LonDeg = fields.Real("lon", LonDeg, -360, 360);
        PositionClockTicks = fields.Whole("position_ticks", PositionClockTicks, 0, LastTicks);
        CourseDeg = fields.Real("course", CourseDeg, 0, 360);
        SpeedKn = fields.Real("speed_kn", SpeedKn, 0, 1000);
        AirTyped = fields.Flag("air_typed", AirTyped);
        TempC = fields.Real("temp_c", TempC, -100, 100);
        PressureHpa = fields.Real("pressure_hpa", PressureHpa, 0, 1200);
        TempOffsetC = fields.Real("temp_offset_c", TempOffsetC, -100, 100);
        ClockRough = fields.Flag("clock_rough", ClockRough);
    }
}
