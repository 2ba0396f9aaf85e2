using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace ExactVoronoi.Tests.Manual;

/// <summary>A Markdown file of the manual, read as GitHub reads it.</summary>
internal sealed class Page
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document;

    private Page(string name)
    {
        Name = name;
        document = Markdown.Parse(File.ReadAllText(Repository.PathOf(name)), GitHub);
        CodeBlock[] blocks = [.. document.Descendants<CodeBlock>()];
        Examples = [.. blocks.Select((block, index) => new Example(
            $"{name}:{block.Line + 1}",
            block is FencedCodeBlock fenced ? fenced.Info ?? "" : "sh",
            block.Lines.ToString(),
            blocks.ElementAtOrDefault(index + 1) is FencedCodeBlock { Info: "output" } next
                ? next.Lines.ToString()
                : null))];
    }

    public static IReadOnlyList<Page> All { get; } =
    [
        new("README.md"),
        new("src/PACKAGE.md"),
        new("samples/README.md"),
        .. Repository.Files("docs", "*.md").Select(name => new Page(name)),
    ];

    /// <summary>The path from the repository's root.</summary>
    public string Name { get; }

    public IReadOnlyList<Example> Examples { get; }

    public IEnumerable<string?> Anchors =>
        document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>Everything between backticks in the text.</summary>
    public IEnumerable<string> Quotes => document.Descendants<CodeInline>().Select(code => code.Content);

    /// <summary>The links and pictures within the repository: a path from its root, and an anchor or "".</summary>
    public IEnumerable<(string File, string Anchor)> Links => document.Descendants<LinkInline>()
        .Select(link => link.Url!)
        .Where(url => !url.StartsWith("https://", StringComparison.Ordinal))
        .Select(url => url.Split('#', 2))
        .Select(parts => (Resolve(parts[0]), parts.ElementAtOrDefault(1) ?? ""));

    private string Resolve(string target) =>
        target is "" ? Name : Repository.NameOf(Repository.PathOf(Path.Join(Path.GetDirectoryName(Name), target)));
}
