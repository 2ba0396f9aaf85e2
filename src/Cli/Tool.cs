using System.CommandLine.Help;

namespace ExactVoronoi.Cli;

/// <summary>Parses a command line, runs it, and turns every fault into one message and an exit code.</summary>
internal static class Tool
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation) =>
        Run(arguments, terminal, null, cancellation);

    public static int Run(
        string[] arguments, Terminal terminal, Action<Diagram>? onBuilt, CancellationToken cancellation)
    {
        try
        {
            // A file may be named @home.csv, so "@" does not start a file of further arguments.
            ParseResult parsed = Commands(terminal, onBuilt, cancellation).Parse(
                arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            RequireWellFormed(parsed);
            using var output = new StreamWriter(terminal.Output, leaveOpen: true);
            parsed.Invoke(new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false });
            return arguments is [] ? BadInput : Success;
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            return Failure;
        }
        catch (Exception e) when (e is UsageException or InputException)
        {
            terminal.Error(e is InputException fault ? string.Join("\n  ", fault.Lines) : e.Message);
            return BadInput;
        }
        catch (Exception e)
        {
            terminal.Error(e switch
            {
                IOException or UnauthorizedAccessException => e.Message,
                VerificationException => $"{e.Message}\nNo file was written. Please report this with your input.",
                OutOfMemoryException => "There is not enough memory.",
                _ => $"This is a bug in exactvoronoi. Please report it with your input.\n{e}",
            });
            return Failure;
        }
    }

    private static RootCommand Commands(Terminal terminal, Action<Diagram>? onBuilt, CancellationToken cancellation)
    {
        var root = new RootCommand("Exact Voronoi diagrams: divides an area by the best choice of sites.")
        {
            new DiagramCommand(terminal, cancellation) { OnBuilt = onBuilt },
            new LocateCommand(terminal, cancellation),
            new CatchmentsCommand(terminal, cancellation),
            new EnterCommand(terminal, cancellation),
            new RelocateCommand(terminal, cancellation),
            new PlaceCommand(terminal, cancellation),
        };
        root.Directives.Clear();
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples();
        return root;
    }

    private static void RequireWellFormed(ParseResult parsed)
    {
        // The parser takes an unknown option for a file's name if it comes first.
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> mistaken = command.Arguments
            .SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? [])
            .Select(token => token.Value)
            .Where(word => word.StartsWith("--", StringComparison.Ordinal));
        if (parsed.Errors.Count == 0 && !mistaken.Any())
        {
            return;
        }

        bool isGroup = command is not ToolCommand;
        string fault = mistaken.Concat(parsed.UnmatchedTokens).FirstOrDefault() is string stray
            ? $"'{stray}' is not {(isGroup ? "a command" : "an option or argument of this command")}."
            : parsed.Errors[0].Message;
        throw new UsageException($"{fault} See 'exactvoronoi {WordsOf(command)}--help'.");
    }

    private static string WordsOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{WordsOf(parent)}{command.Name} " : "";
}
