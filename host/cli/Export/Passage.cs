using Sextant.Cli.Logs;
using Sextant.Sky;

namespace Sextant.Cli.Export;

/// <summary>All that an export is made from.</summary>
/// <param name="Rounds">In time order.</param>
internal sealed record Passage(string Title, IReadOnlyList<WorkedRound> Rounds, IReadOnlyList<LogTable.ClockStep> ClockSteps, IReadOnlyList<string> Warnings, Predictor Predictor)
{
    public IEnumerable<WorkedRound> Fixes => Rounds.Where(round => round.HasPosition);
}
