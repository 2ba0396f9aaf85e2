using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace ExactVoronoi.Tests.Manual;

/// <summary>
/// Each C# block is a whole program, as in a new console project. These tests run alone, since the programs use the
/// process's console and current folder.
/// </summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(ProgramExampleTests))]
public sealed class ProgramExampleTests
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    // All programs derive from one compilation, so the references are read once. Its name gives it no internals.
    private static readonly CSharpCompilation Project = CSharpCompilation.Create(
        "Example",
        [CSharpSyntaxTree.ParseText(ImplicitUsings)],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => path != typeof(Example).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
        new CSharpCompilationOptions(OutputKind.ConsoleApplication)
            .WithNullableContextOptions(NullableContextOptions.Enable)
            .WithConcurrentBuild(false));

    public static TheoryData<string> Places => Example.PlacesOf("csharp");

    [Theory]
    [MemberData(nameof(Places))]
    public void AProgramCompilesWithNoWarningAndPrintsWhatItsPageShows(string place)
    {
        var example = Example.At(place);
        example.AssertPrinted(Run(Compile(example)));
    }

    private static MethodInfo Compile(Example example)
    {
        using var image = new MemoryStream();
        EmitResult result = Project.AddSyntaxTrees(CSharpSyntaxTree.ParseText(example.Text, path: example.Place))
            .Emit(image);

        // CS1701 and CS1702 note that a library was built for an older runtime. The SDK silences them too.
        Diagnostic[] faults = [.. result.Diagnostics.Where(
            fault => fault is { Severity: >= DiagnosticSeverity.Warning, Id: not ("CS1701" or "CS1702") })];
        Assert.True(faults is [], string.Join('\n', faults.AsEnumerable()));
        return Assembly.Load(image.ToArray()).EntryPoint!;
    }

    private static string Run(MethodInfo main)
    {
        using Scratch scratch = Example.Workplace();
        using var printed = new StringWriter();
        (TextWriter console, string folder) = (Console.Out, Environment.CurrentDirectory);
        CultureInfo culture = CultureInfo.CurrentCulture;
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = scratch.PathOf("");
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            main.Invoke(null, [Array.Empty<string>()]);
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            (Environment.CurrentDirectory, CultureInfo.CurrentCulture) = (folder, culture);
        }
    }
}
