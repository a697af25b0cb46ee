using Sextant.Sights;

namespace Sextant.Cli.SightFiles;

internal readonly record struct Position(double LatDeg, double LonDeg);

internal static class PositionExtensions
{
    public static void PlaceAt(this Sight sight, Position position) =>
        (sight.HasPosition, sight.LatDeg, sight.LonDeg) = (true, position.LatDeg, position.LonDeg);
}
