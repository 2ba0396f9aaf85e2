using System.Text.Json.Nodes;
using System.Xml.Linq;
using ExactVoronoi.Formats;

namespace ExactVoronoi.Tests;

public sealed class StraightKindTests : IDisposable
{
    // On a line: a, b and c at 0, 2 and 6, after a site far away and with a twin of a.
    private const string Street = """
        id,x,y,class,area,zip
        far,99,0,bank,,
        a,0,0,shop,north,01234
        b,2,0,bank,south,=1+1
        twin,0,0,shop,,
        c,6,0,shop,,

        """;

    private readonly Scratch scratch = new();

    public StraightKindTests() => scratch.Write("s.csv", Street);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("", "a:1 b:3 c:4")]
    [InlineData("--kind farthest", "far:8")]
    [InlineData("--kind order", "a|b:2 a|twin:1 b|c:5")]
    [InlineData("--kind ordered -k 2", "a|twin:1 b|a:2 b|c:1 c|b:4")]
    [InlineData("--kind multiple --class class", "b|a:3 b|c:5")]
    [InlineData("--kind multiple --class class --classes shop,bank", "a|b:3 c|b:5")]
    public void EachKindWritesTheLabelsThatHaveAnArea(string options, string areas)
    {
        (int code, _, string messages) =
            scratch.Run($"diagram s.csv {options} --window 0,0,8,1 -o d.geojson -o d.svg --stats s.json");
        Assert.Equal(0, code);
        Assert.Equal(areas, string.Join(' ', Regions().Select(region => $"{region["label"]}:{region["area"]}")));
        Assert.Equal(Regions().Length, (int)JsonNode.Parse(scratch.Read("s.json"))!["regions"]!);
        XElement drawn = XDocument.Parse(scratch.Read("d.svg")).Descendants()
            .Single(element => (string?)element.Attribute("id") == "regions");
        Assert.Equal(Regions().Length, drawn.Elements().Count());

        string warning =
            Assert.Single(messages.Split('\n'), line => line.StartsWith("warning", StringComparison.Ordinal));
        Assert.StartsWith("warning: s.csv: 1 row at the position of an earlier one", warning);
        Assert.EndsWith("'twin' on line 5 is where 'a' is.", warning);
    }

    [Fact]
    public void TwinsOfDifferentClassesGetNoWarning()
    {
        scratch.Write("s.csv", "x,y,class\n1,1,bank\n1,1,shop\n");
        (int code, _, string messages) = scratch.Run("diagram s.csv --kind multiple --class class");
        Assert.Equal((0, ""), (code, messages));
    }

    [Fact]
    public void AOneSiteLabelCarriesTheOtherColumnsAsText()
    {
        scratch.Run("diagram s.csv --window 0,0,8,1 -o d.geojson");
        Assert.Equal(
            """{"sites":["a"],"label":"a","area":1,"class":"shop","area_2":"north","zip":"01234"}""",
            Regions()[0].ToJsonString());
        Assert.Equal("=1+1", (string?)Regions()[1]["zip"]);
    }

    [Theory]
    [InlineData("", "b,1")]
    [InlineData("--kind farthest", "far,96")]
    [InlineData("--kind order -k 2", "a|b,4")]
    [InlineData("--kind ordered -k 3", "b|a|twin,7")]
    [InlineData("--kind multiple --class class", "b|a,4")]
    public void LocateBreaksTiesByRow(string options, string row)
    {
        scratch.Write("p.csv", "id,x,y\nhome,3,0\n");
        Assert.Equal(
            (0, $"id,sites,cost\nhome,{row}\n", ""), scratch.Run($"locate s.csv {options} --points p.csv --quiet"));
    }

    [Fact]
    public void TheWholePlaneCannotBeWritten()
    {
        Diagram diagram = Voronoi.Nearest([new(0, 0), new(1, 0)], Window.Plane);
        Assert.Throws<ArgumentException>(() => DiagramWriter.WriteGeoJson(diagram, Stream.Null));
        Assert.Throws<ArgumentException>(() => DiagramWriter.WriteSvg(diagram, Stream.Null));
    }

    private JsonNode[] Regions() =>
        [.. JsonNode.Parse(scratch.Read("d.geojson"))!["features"]!.AsArray()
            .Select(feature => feature!["properties"]!)];
}
