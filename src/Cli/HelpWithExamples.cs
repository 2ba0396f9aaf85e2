using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace ExactVoronoi.Cli;

/// <summary>The standard help, followed by the examples of the command, or of all commands.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        int code = new HelpAction().Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (ToolCommand shown in Family(command).OfType<ToolCommand>())
        {
            output.WriteLine(shown.Examples);
        }

        return code;
    }

    private static IEnumerable<Command> Family(Command command) =>
        command.Subcommands.SelectMany(Family).Prepend(command);
}
