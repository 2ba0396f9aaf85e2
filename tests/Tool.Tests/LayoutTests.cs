using System.Xml.Linq;
using ExactVoronoi.Tests.Manual;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ExactVoronoi.Tests;

/// <summary>
/// No folders depend on each other in a circle. At every level of the tree, each subfolder with all below it is one
/// node, and the folder's own files are one more. A file depends on the files that declare the types and members which
/// its code uses. Links in documentation comments do not count.
/// </summary>
public sealed class LayoutTests
{
    private const string DcelFile = "src/Arrangements/Topology/Dcel.cs";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    // The libraries without the product's own assemblies, whose names must resolve to their source files.
    private static readonly MetadataReference[] Libraries =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("ExactVoronoi", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Fact]
    public void NoFoldersOfTheSourceFormACircle()
    {
        Use[] uses = UsesAmong(Repository.Files("src", "*.cs")
            .Select(name => (name, ProjectUsings(name) + File.ReadAllText(Repository.PathOf(name)))));

        // This name is found only through a using in the project file.
        Assert.Contains(uses, use => use is { From: "src/Arrangements/Diagram.cs", Name: "Dcel", To: DcelFile });
        string[] circles = Circles(uses);
        Assert.True(circles is [], string.Join("\n\n", circles));
    }

    [Fact]
    public void ACircleThroughAFoldersOwnFilesIsFoundAndNamed()
    {
        // The files alone form no circle, even with the last one. Only their folders do.
        (string, string)[] files =
        [
            ("p/Door.cs", "class Door { Left left; }"),
            ("p/Sum.cs", "class Sum { }"),
            ("p/a/deep/Left.cs", "class Left { int size = Right.Size; }"),
            ("p/b/Right.cs", "class Right { public const int Size = 1; }"),
        ];
        (string, string) back = ("p/b/Back.cs", "class Back { int Of(Sum sum) => 0; }");

        Assert.Empty(Circles(UsesAmong(files)));
        Assert.Equal(
            """
            p/* -> p/a: p/Door.cs uses Left of p/a/deep/Left.cs
            p/a -> p/b: p/a/deep/Left.cs uses Right of p/b/Right.cs
            p/b -> p/*: p/b/Back.cs uses Sum of p/Sum.cs
            """,
            Assert.Single(Circles(UsesAmong([.. files, back]))),
            ignoreLineEndingDifferences: true);
    }

    private static string ProjectUsings(string file)
    {
        string project = file.Split('/')[1];
        return string.Concat(XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj")).Descendants("Using")
            .Select(element => $"using {element.Attribute("Include")!.Value};"));
    }

    private static Use[] UsesAmong(IEnumerable<(string Path, string Text)> files)
    {
        var language = new CSharpParseOptions(LanguageVersion.Latest);
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Text, language, file.Path))];
        var compilation = CSharpCompilation.Create(
            "Layout", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings, language)], Libraries);
        return [.. trees.AsParallel().AsOrdered().SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or BinaryExpressionSyntax or ImplicitObjectCreationExpressionSyntax
        let info = model.GetSymbolInfo(node)
        let symbol = (info.Symbol ?? info.CandidateSymbols.FirstOrDefault())?.OriginalDefinition
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol
        let declaration = symbol.Locations.FirstOrDefault()?.SourceTree
        where declaration is not null
        select new Use(model.SyntaxTree.FilePath, symbol.Name, declaration.FilePath);

    /// <summary>The circles that a depth-first search meets, each with one line for each of its steps.</summary>
    private static string[] Circles(Use[] uses)
    {
        ILookup<string, Step> steps = uses.Select(StepOf).Where(step => step.From != step.To)
            .DistinctBy(step => (step.From, step.To)).ToLookup(step => step.From);
        HashSet<string> visited = [];
        List<string> circles = [];
        foreach (IGrouping<string, Step> node in steps)
        {
            Visit(node.Key, []);
        }

        return [.. circles];

        void Visit(string node, Step[] path)
        {
            if (Array.FindIndex(path, step => step.From == node) is >= 0 and int start)
            {
                circles.Add(string.Join('\n', path[start..].AsEnumerable()));
            }
            else if (visited.Add(node))
            {
                steps[node].ToList().ForEach(step => Visit(step.To, [.. path, step]));
            }
        }
    }

    /// <summary>A use as a step between two nodes of the deepest folder that holds both of its files.</summary>
    private static Step StepOf(Use use)
    {
        string[] from = NodesAbove(use.From), to = NodesAbove(use.To);
        int shared = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count();
        return new Step(string.Join('/', from.Take(shared + 1)), string.Join('/', to.Take(shared + 1)), use);

        static string[] NodesAbove(string file) => [.. file.Split('/')[..^1], "*"];
    }

    private sealed record Use(string From, string Name, string To);

    private sealed record Step(string From, string To, Use Example)
    {
        public override string ToString() => $"{From} -> {To}: {Example.From} uses {Example.Name} of {Example.To}";
    }
}
