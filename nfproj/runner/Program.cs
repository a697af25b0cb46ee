using Sextant.Runner;
using Sextant.Runner.Profiling;

// Started by ../on-nanoclr, which builds what this needs and gives the repository's root first.
string root = Path.GetFullPath(args[0]);
string[] choices = args[2..];
try
{
    if (args[1] == "profile")
    {
        (string work, int? lap) = choices switch
        {
            [string name] => (name, (int?)null),
            [string name, string text] when int.TryParse(text, out int number) => (name, number),
            _ => throw new UsageException("Name one piece of work to profile, and a lap of it if you wish."),
        };
        Profiler.Run(work, lap);
        return 0;
    }

    using var clr = new NanoClr(root);
    Console.WriteLine(clr.Description);
    bool passed = args[1] == "bench" ? new Bench(clr).Run(choices) : new TestRun(clr, root).Run(choices);
    return passed ? 0 : 1;
}
catch (RunException fault)
{
    Console.Error.WriteLine(fault.Message);
    return fault.ExitCode;
}
