namespace ExactVoronoi.Tests.Manual;

/// <summary>
/// The tool's command lines run on the samples. Other commands would build the checkout that is being tested, so only
/// what they name is checked.
/// </summary>
public sealed class ShellExampleTests
{
    public static TheoryData<string> Places => Example.PlacesOf("sh");

    [Theory]
    [MemberData(nameof(Places))]
    public void CommandsWorkAndPrintWhatTheirPageShows(string place)
    {
        var example = Example.At(place);
        using Scratch scratch = Example.Workplace();
        string[] lines = example.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        example.AssertPrinted(string.Concat(lines.Select(line => Try(line, scratch))));
    }

    private static string Try(string line, Scratch scratch)
    {
        // No shell is started, so a line must have nothing that a shell would act on.
        Assert.Matches(@"^[\w ,./:=-]+$", line);
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        switch (words)
        {
            case ["exactvoronoi", .. var arguments]:
                return RunTool(arguments, scratch);
            case ["dotnet", "run", "--project", "src/Cli", "--", .. var arguments]:
                return RunTool(arguments, scratch);
            case ["dotnet", "run", "--project", var project, .. var rest]:
                AssertTakes(project, rest);
                break;
            case ["dotnet", "run", "-c", "Release", "--project", var project, .. var rest]:
                AssertTakes(project, rest);
                break;
            case ["dotnet", "test"] or ["dotnet", "pack", "-o", _]:
                Assert.Single(Directory.GetFiles(Repository.Root, "*.sln"));
                break;
            case ["dotnet", "test", var project, "--filter", var name]:
                Assert.Contains("Tests.props", ProjectFile(project));
                Assert.Matches($@"(namespace|class) [\w.]*{name}", Repository.Code(project));
                break;
            case ["dotnet", "publish", var project, "-c", "Release", .., "-o", _]:
                Assert.Contains("<OutputType>Exe<", ProjectFile(project));
                break;
            case ["dotnet", "tool", "install", "--global", var package, "--source", _]:
                Assert.Contains($"<PackageId>{package}<", ProjectFile("src/Cli"));
                break;
            default:
                Assert.Fail($"No test knows how to check this command: {line}");
                break;
        }

        return "";
    }

    private static string RunTool(string[] arguments, Scratch scratch)
    {
        (int code, string output, string messages) = scratch.Run(string.Join(' ', arguments));
        Assert.True(code == 0 && !messages.Contains("warning:", StringComparison.Ordinal), messages);
        Assert.All(
            arguments.Zip(arguments.Skip(1)).Where(pair => pair.First is "-o" or "--stats"),
            pair => Assert.NotEqual(0, new FileInfo(scratch.PathOf(pair.Second)).Length));
        return output;
    }

    /// <summary>The project is a program, and each subcommand is a string in its code.</summary>
    private static void AssertTakes(string project, string[] rest)
    {
        Assert.Contains("<OutputType>Exe<", ProjectFile(project));
        Assert.True(rest is [] or ["--", _, ..], "A program's arguments follow --.");
        string code = Repository.Code(project);
        Assert.All(
            rest.Skip(1).Where(word => !word.All(char.IsAsciiDigit)),
            word => Assert.True(code.Contains($"\"{word}\"", StringComparison.Ordinal), $"{project} has no {word}."));
    }

    private static string ProjectFile(string folder) =>
        File.ReadAllText(Assert.Single(Directory.GetFiles(Repository.PathOf(folder), "*.csproj")));
}
