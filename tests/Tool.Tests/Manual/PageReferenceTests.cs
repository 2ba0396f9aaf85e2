using System.Text.RegularExpressions;
using NetTopologySuite.Triangulate;

namespace ExactVoronoi.Tests.Manual;

/// <summary>Whatever the manual links to or names exists.</summary>
public sealed partial class PageReferenceTests
{
    private static readonly string[] CodeFolders = ["src", "tests", "gallery", "benchmarks"];

    [Fact]
    public void EveryLinkLeadsToAFileAndAHeading() => AssertNone(
        from page in Page.All
        from link in page.Links
        where !File.Exists(Repository.PathOf(link.File))
            || (link.Anchor is not "" && !Page.All.Any(to => to.Name == link.File && to.Anchors.Contains(link.Anchor)))
        select $"{page.Name}: {link.File}#{link.Anchor}");

    [Fact]
    public void TheReadmeListsEveryPageAndEveryPictureIsShown()
    {
        AssertNone(Repository.Files("docs", "*.md").Except(Page.All[0].Links.Select(link => link.File)));
        AssertNone(Repository.Files("docs/images", "*")
            .Except(Page.All.SelectMany(page => page.Links).Select(link => link.File)));
    }

    [Fact]
    public void NoBlockEscapesTheTests() => AssertNone(
        from example in Example.All
        where example.Language is not ("csharp" or "sh" or "output" or "text")
            || (example.Language is "text" && LikeCode().IsMatch(example.Text))
        select example.Place);

    [Fact]
    public void EveryPathAndNameInBackticksIsInTheRepository()
    {
        HashSet<string> known =
        [
            .. CodeFolders.SelectMany(folder => Repository.Files(folder, "*").Append(Repository.Code(folder)))
                .SelectMany(text => Matches(Name(), text)),
            .. typeof(VoronoiDiagramBuilder).GetMembers().Select(member => member.Name),
        ];
        AssertNone(
            from page in Page.All
            from quote in page.Quotes
            where SourcePath().IsMatch(quote)
                ? !Path.Exists(Repository.PathOf(quote))
                : !Matches(Name(), quote).All(known.Contains)
            select $"{page.Name}: {quote}");
    }

    [Fact]
    public void EveryPageThatACommentCitesExists() => AssertNone(CodeFolders
        .SelectMany(folder => Matches(CitedPage(), Repository.Code(folder)))
        .Where(name => !File.Exists(Repository.PathOf(name))));

    [Fact]
    public void TheCommandLinesPageHasTheOptionsOfTheHelpAndNoOthers()
    {
        using var scratch = new Scratch();
        string[] commands =
        [
            "", "diagram", "locate", "catchments", "enter", "relocate",
            "place median", "place route", "place mobile", "place minimax",
        ];
        string[] offered = [.. commands.SelectMany(command => OptionsIn(scratch.Run($"{command} --help").Output))];
        string[] described = [.. Page.All.Single(page => page.Name == "docs/command-line.md").Quotes
            .SelectMany(OptionsIn)];

        AssertNone(offered.Except(described));
        AssertNone(described.Except(offered));
    }

    /// <summary>An input option counts as the same with any file's prefix.</summary>
    private static IEnumerable<string> OptionsIn(string text) =>
        Matches(Option(), text).Select(option => FilePrefix().Replace(option, "--"));

    private static IEnumerable<string> Matches(Regex pattern, string text) =>
        pattern.Matches(text).Select(match => match.Value);

    private static void AssertNone(IEnumerable<string> faults)
    {
        string list = string.Join('\n', faults);
        Assert.True(list is "", list);
    }

    [GeneratedRegex(@"^\s*(dotnet|exactvoronoi) |;$", RegexOptions.Multiline)]
    private static partial Regex LikeCode();

    [GeneratedRegex(@"^(src|tests|samples|gallery|benchmarks|\.ci)/")]
    private static partial Regex SourcePath();

    [GeneratedRegex(@"\b[A-Z][a-z]\w*")]
    private static partial Regex Name();

    [GeneratedRegex(@"docs/[\w-]+\.md")]
    private static partial Regex CitedPage();

    [GeneratedRegex(@"--[a-z]+(-[a-z]+)*")]
    private static partial Regex Option();

    [GeneratedRegex("^--(area|points|demand|hospitals)-")]
    private static partial Regex FilePrefix();
}
