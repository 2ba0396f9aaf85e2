using System.Collections.Immutable;

namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>What the command line asks for.</summary>
internal sealed record Settings
{
    public const string Usage = """
        Usage: dotnet run -c Release --project benchmarks -- [SECTION...] [OPTIONS]

          --divide N            Take an Nth of every input, to try the benchmarks out.
          --limit SECONDS       Give up whatever is not done by then. Default: 520.
          --tool FILE           The published exactvoronoi. Default: publish this checkout's.
          --diagram FILE ...    Last: the sites and options for the whole process. Default: the sample town.

        """;

    /// <summary>None means all.</summary>
    public ImmutableList<string> Sections { get; private init; } = [];

    public int Divisor { get; private init; } = 1;

    public TimeSpan Limit { get; private init; } = TimeSpan.FromSeconds(520);

    public string? Tool { get; private init; }

    /// <summary>The arguments of <c>exactvoronoi diagram</c>, without an output.</summary>
    public string[]? Diagram { get; private init; }

    /// <summary>Null if the arguments are malformed.</summary>
    public static Settings? Parse(string[] arguments) => arguments switch
    {
        [] => new Settings(),
        ["--diagram", _, ..] => new Settings { Diagram = arguments[1..] },
        [var word, .. var rest] when !word.StartsWith('-') =>
            Parse(rest) is { } others ? others with { Sections = others.Sections.Add(word) } : null,
        [var option, var value, .. var rest] => Parse(rest)?.With(option, value),
        _ => null,
    };

    private Settings? With(string option, string value) => (option, int.TryParse(value, out int n) && n > 0) switch
    {
        ("--divide", true) => this with { Divisor = n },
        ("--limit", true) => this with { Limit = TimeSpan.FromSeconds(Math.Min(n, 1_000_000)) },
        ("--tool", _) => this with { Tool = Path.GetFullPath(value) },
        _ => null,
    };
}
