using System.CommandLine;
using Sextant.Cli.Sim;

namespace Sextant.Cli.Commands;

internal static class SimCommand
{
    public static Command Create(Terminal terminal)
    {
        var card = new Option<string>("--card") { HelpName = "DIR", Description = "A folder that stands for the SD card. Without it the card is in memory." };
        var serial = new Option<string>("--serial") { HelpName = "LINK", Description = "Becomes a symbolic link to the instrument's serial port, for sync." };
        var headless = new Option<bool>("--headless") { Description = "Run with no page in the browser.", Required = true };
        var command = new Command(
            "sim",
            "Runs the real firmware on simulated chips, in real time, until it is interrupted.\nExample: sextant sim --headless --card card --serial port")
        {
            card, serial, headless,
        };
        command.SetAction(parsed =>
        {
            using var interruption = new Interruption();
            using var live = new LiveInstrument(parsed.GetValue(card), parsed.GetValue(serial));
            terminal.Error.WriteLine($"The instrument is running{(parsed.GetValue(serial) is { } link ? $", with its serial port at {link}" : "")}. Ctrl+C stops it.");
            live.Run(interruption.Token);
            return ExitCode.Done;
        });
        return command;
    }
}
