using System.Diagnostics;
using System.Reflection;
using Sextant.OnNanoClr.Work;

namespace Sextant.Runner.Profiling;

/// <summary>
/// Counts the IL that a piece of work executes, by method. The nanoCLR interprets that same IL, so the counts show
/// where its time goes; they are exact, and need none of its tools.
/// </summary>
internal sealed class Profiler(List<string> methodNames, int? onlyLap) : ILaps
{
    private const int LongestLapsShown = 20;
    private const int ShortLapPasses = 500;

    private readonly Dictionary<int, Cost> _total = [];
    private readonly Dictionary<string, (double Passes, Dictionary<int, Cost> Costs)> _longest = [];
    private StackTrace? _lastEnd;
    private int _laps;

    public static void Run(string work, int? onlyLap)
    {
        if (!Bench.Works.Except(["heap", "size"]).Contains(work))
        {
            throw new UsageException($"\"{work}\" is not timed work, so it has no profile.");
        }

        var weaver = new Weaver();
        Assembly woven = weaver.LoadFromAssemblyName(typeof(Profiler).Assembly.GetName());
        woven.GetType(typeof(Profiler).FullName!)!.GetMethod(nameof(RunWoven))!.Invoke(null, [work, onlyLap, weaver.MethodNames]);
    }

    public static void RunWoven(string work, int? onlyLap, List<string> methodNames)
    {
        var profiler = new Profiler(methodNames, onlyLap);
        Works.Of(BenchRounds.For(work))[0].Run(profiler);
        profiler.Report();
    }

    public void BeginLap() => Tally.Take();

    public void EndLap()
    {
        Dictionary<int, Cost> costs = Tally.Take();
        foreach ((int method, Cost cost) in costs)
        {
            _total[method] = _total.GetValueOrDefault(method) + cost;
        }

        (StackTrace? begin, _lastEnd) = (_lastEnd, new StackTrace());
        double passes = costs.Values.Sum(cost => cost.Passes);
        if (_laps++ == onlyLap || (onlyLap == null && passes > ShortLapPasses))
        {
            string place = $"from {Describe(begin)}\n  to {Describe(_lastEnd)}";
            _longest[place] = passes > _longest.GetValueOrDefault(place).Passes ? (passes, costs) : _longest[place];
        }
    }

    private string Describe(StackTrace? stack) =>
        (stack?.GetFrames() ?? []).Select(frame => frame.GetMethod()!).Select(method => $"{method.DeclaringType?.Name}.{method.Name}")
            .Where(name => methodNames.Contains(name) && name.Split('.')[0] is not ("Button" or "Watch")).Take(4).ToList() is [_, ..] names
            ? string.Join(" < ", names)
            : "the loop";

    private void Report()
    {
        if (onlyLap == null)
        {
            Print(_laps == 1 ? "In all" : $"All {_laps:N0} laps", _total, rows: 30);
        }

        foreach ((string place, var lap) in _longest.OrderByDescending(pair => pair.Value.Passes).Take(_laps > 1 ? LongestLapsShown : 0))
        {
            Print(onlyLap == null ? $"The longest lap {place}" : $"Lap {onlyLap} {place}", lap.Costs, rows: onlyLap == null ? 5 : 30);
        }
    }

    private void Print(string title, Dictionary<int, Cost> costs, int rows)
    {
        double passes = costs.Values.Sum(cost => cost.Passes);
        Console.WriteLine($"\n{title}: about {passes:N0} passes, {costs.Values.Sum(cost => cost.Objects):N0} allocations");
        Console.WriteLine($"{"share",7}{"instructions",14}{"calls",10}{"allocations",13}  method (its own code only)");
        var shown = costs.OrderByDescending(pair => pair.Value.Passes).Take(rows)
            .Union(costs.Where(pair => pair.Value.Objects > 0).OrderByDescending(pair => pair.Value.Objects).Take(rows / 5));
        foreach ((int method, Cost cost) in shown)
        {
            Console.WriteLine($"{cost.Passes / passes,7:P1}{cost.Instructions,14:N0}{cost.Calls,10:N0}{cost.Objects,13:N0}  {methodNames[method]}");
        }
    }
}
