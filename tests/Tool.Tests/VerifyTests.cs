using System.Reflection;
using ExactVoronoi.Cli;

namespace ExactVoronoi.Tests;

public sealed class VerifyTests : IDisposable
{
    private const string Pairs = "diagram shops.csv --kind tour -o map.svg -o regions.geojson --stats stats.json";

    private readonly Scratch scratch = new();

    public VerifyTests() => scratch.CopySamples();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AVerifiedDiagramIsWrittenAsAnyOther()
    {
        Assert.DoesNotContain("Verified", scratch.Run(Pairs).Messages);
        string plain = scratch.Read("regions.geojson");
        File.Delete(scratch.PathOf("regions.geojson"));

        (int code, _, string messages) = scratch.Run($"{Pairs} --verify");
        Assert.Equal((0, plain), (code, scratch.Read("regions.geojson")));
        Assert.Contains("Verified: no fault was found.", messages);
    }

    [Fact]
    public void AFailedVerificationNamesItsFaultsAndWritesNothing()
    {
        scratch.Write("map.svg", "the old map");
        string[] before = scratch.Names;
        using var messages = new StringWriter();
        int code = Tool.Run(
            scratch.Arguments($"{Pairs} --verify --quiet"),
            new Terminal(Stream.Null, messages, interactive: false),
            MoveFirstSite,
            TestContext.Current.CancellationToken);

        Assert.Equal((1, "the old map"), (code, scratch.Read("map.svg")));
        Assert.Equal(before, scratch.Names);
        Assert.StartsWith("error: The diagram failed verification.", messages.ToString());
        Assert.Matches(@"\n  At Vertex \d+ at .* is shorter than Region", messages.ToString());
        Assert.DoesNotContain("Verified", messages.ToString());
    }

    /// <summary>Nothing public can change a diagram.</summary>
    private static void MoveFirstSite(Diagram diagram)
    {
        PropertyInfo units = typeof(PointSet).GetProperty("Units", BindingFlags.Instance | BindingFlags.NonPublic)!;
        var sites = (Point[])units.GetValue(diagram.Sites)!;
        sites[0] = diagram.Window.Bounds.Center;
    }
}
