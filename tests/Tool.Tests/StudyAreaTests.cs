using ExactVoronoi.Formats;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests;

public sealed class StudyAreaTests : IDisposable
{
    private const string Square = "[[[0,0],[4,0],[4,4],[0,4],[0,0]]]";
    private const string Polygon = $$"""{"type":"Polygon","coordinates":{{Square}}}""";

    private readonly Scratch scratch = new();
    private readonly List<string> warnings = [];
    private readonly ReadOptions options;

    public StudyAreaTests() => options = new ReadOptions { Planar = true, Warn = warnings.Add };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Polygon)]
    [InlineData($$"""{"geometry":{{Polygon}},"properties":null,"type":"Feature"}""")]
    [InlineData($$"""{"type":"GeometryCollection","geometries":[{{Polygon}}]}""")]
    [InlineData($$"""{"type":"MultiPolygon","coordinates":[{{Square}}]}""")]
    [InlineData(
        "\uFEFF// town\r{\"type\":\"Polygon\",\"coordinates\":[[[0,0,9],[0,4e0,9],[4,4.0,9],[4,0,9],[0,0,9],]]}")]
    public void EveryWrappingGivesTheSameWindow(string text)
    {
        Window window = Read(text);
        Assert.Equal((new Box(0, 0, 4, 4), 16), (window.Bounds, window.Area));
    }

    [Theory]
    [InlineData("[[[4,0],[6,0],[6,4],[4,4],[4,0]]]", 24)]
    [InlineData("[[[2,2],[6,2],[6,6],[2,6],[2,2]]]", 28)]
    [InlineData("[[[1,1],[2,1],[2,2],[1,1]]]", 16)]
    [InlineData(Square, 16)]
    [InlineData("[[[5,0],[9,0],[9,4],[5,4],[5,0]],[[6,1],[7,1],[7,2],[6,2],[6,1]]]", 31)]
    public void FeaturesAreUnited(string second, double area) =>
        Assert.Equal(area, Read(Collection(Square, second)).Area);

    [Fact]
    public void ADecimalCornerOnANeighborsSideLeavesNoSliver()
    {
        // The third polygon overlaps, which forces a union. In doubles, (0.1, 0.3) is not on the first one's side.
        Window window = Read(Collection(
            "[[[0,0],[0.3,0],[0.3,0.9],[0,0]]]",
            "[[[0,0],[0.1,0.3],[0.3,0.9],[0,0.9],[0,0]]]",
            "[[[0.2,0.1],[0.25,0.1],[0.25,0.2],[0.2,0.1]]]"));
        Assert.Equal(0.27, window.Area);
        Assert.Equal(4, Voronoi.Tour([new(0, 0), new(1, 1)], 2, window).Vertices.Count(v => v.Position.Y is 0 or 0.9));
        Assert.Single(Assert.Single(Voronoi.Tour([new(0, 0), new(1, 1)], 2, window).Faces).Rings);
    }

    [Theory]
    [InlineData("[[[0,0],[4,4],[4,0],[0,4],[0,0]]]", "is not a valid polygon")]
    [InlineData("[[[0,0],[1,1],[2,2],[0,0]]]", "is not a valid polygon")]
    [InlineData("[[[0,0],[4,0],[4,4],[0,0]],[[7,7],[8,7],[8,8],[7,7]]]", "is not a valid polygon")]
    [InlineData("null", "has no 'coordinates'")]
    [InlineData("[[[0,0],[4,0],[4,4]]]", "has a ring that is not closed")]
    [InlineData("[[[0,0],[4,0],[0,0]]]", "has a ring with fewer than three corners")]
    [InlineData("[[[0,0],[4],[4,4],[0,0]]]", "has a position with fewer than two coordinates")]
    [InlineData("[[0,0],[4,0],[4,4],[0,0]]", "has '0' in place of a list")]
    [InlineData("[[[0,0],[4,\"NaN\"],[4,4],[0,0]]]", "has the coordinate 'NaN', which is not a number")]
    [InlineData("[[[0,0],[4,1e31],[4,4],[0,0]]]", "has the coordinate '1e31', which is out of range")]
    public void ABadFeatureIsNamedWithItsLine(string coordinates, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => Read(Collection(Square, coordinates)));
        Assert.Equal(3, fault.Line);
        Assert.StartsWith($"Feature 2 ('Ward B') {cause}", fault.Reason);
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("[[]]")]
    public void AnEmptyFeatureIsNamedInAWarning(string coordinates)
    {
        Assert.Equal(16, Read(Collection(Square, coordinates)).Area);
        Assert.EndsWith("Skipped 1 row with no geometry: feature 2 ('Ward B').", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(
        "[[[5,0],[9,0],[9,4],[7,4],[8,3],[6,3],[7,4],[5,4],[5,0]]]",
        "is not a valid polygon: ring self-intersection at (7, 4). It was repaired",
        31)]
    [InlineData("[[[5,0],[9,0],[9,4],[12,4],[9,4],[5,4],[5,0]]]", "is not a valid polygon", 32)]
    public void ASlightlyInvalidFeatureIsNamedInAWarning(string coordinates, string cause, double area)
    {
        Assert.Equal(area, Read(Collection(Square, coordinates)).Area);
        Assert.Contains($"line 3: Feature 2 ('Ward B') {cause}", Assert.Single(warnings));
    }

    [Fact]
    public void AFilterPicksFeaturesAndTheOthersAreNotJudged()
    {
        string path = scratch.Write("a.geojson", Collection("[[[0,0],[4,4],[4,0],[0,4],[0,0]]]", Square));
        Assert.Equal(16, StudyArea.Read(path, options with { Where = ("name", "Ward B") }).Window.Area);
    }

    [Theory]
    [InlineData(
        "a.wkt", "polygon((0 0,.3 0,.3 .9,0 0))\nPOLYGON EMPTY\nMULTIPOLYGON Z (((0 0 1,\n.3 .9 1,0 .9 1,0 0 1)))")]
    [InlineData("a.csv", "Wards\nx;y;Geometry\n1;1;POLYGON ((0 0, 0.3 0, 0.3 0.9, 0 0.9, 0 0))\n")]
    [InlineData("a.csv", "WKT\nPOLYGON ((0 0, 0.3 0, 0.3 0.9, 0 0.9, 0 0))\n")]
    public void WellKnownTextMeansItsDecimals(string name, string text) =>
        Assert.Equal(0.27, StudyArea.Read(scratch.Write(name, text)).Window.Area);

    [Fact]
    public void DeeplyNestedWellKnownTextIsRefused()
    {
        string path = scratch.Write("a.wkt", string.Concat(Enumerable.Repeat("GEOMETRYCOLLECTION(", 100_000)));
        Assert.Contains("limit of 64", Assert.Throws<InputException>(() => StudyArea.Read(path)).Reason);
    }

    [Theory]
    [InlineData("""{"type":"FeatureCollection","features":[]}""", 1, "it has no features")]
    [InlineData("""{"type":"Feature","geometry":null}""", 1, "is empty")]
    [InlineData("""{"type":"Point","coordinates":[1,2]}""", 1, "has the type 'Point'")]
    [InlineData("[1,2]", 1, "has no 'type'")]
    [InlineData("{\r\"type\":\rPolygon}", 3, "not valid JSON")]
    [InlineData($"{Polygon}\n{Polygon}\n{Polygon}]", 3, "not valid JSON")]
    [InlineData("{\"a\":type,\n\"b\":1}", 1, "not GeoJSON: A word is not in quotes.")]
    [InlineData("// nothing", 1, "not valid JSON")]
    public void AFileWithNoAreaIsRefused(string text, int line, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => Read(text));
        Assert.Equal(line, fault.Line);
        Assert.Contains(cause, fault.Reason);
    }

    [Fact]
    public void DeepNestingIsRefused() =>
        Assert.Contains("depth of 64", Assert.Throws<InputException>(() => Read(new string('[', 100_000))).Reason);

    [Property(Replay = "17,19", MaxTest = 400)]
    public Property ADamagedAreaIsReadOrRefused()
    {
        string text =
            Collection(Square, "[[[2,2],[6,2.5],[6,6],[2,6],[2,2]]]").Insert(
                1, "\"crs\":{\"properties\":{\"code\":3067}},");
        return Input.Of(random => Damage.Typos(text, random)).ForAll(typos =>
        {
            string path = scratch.Write("a.geojson", Damage.Apply(text, typos));
            Exception? fault = Record.Exception(() => StudyArea.Read(path));
            Assert.True(fault is null or InputException, fault?.ToString());
        });
    }

    private static string Collection(params string[] polygons) =>
        "{\"type\":\"FeatureCollection\",\"features\":[\n" + string.Join(",\n", polygons.Select((rings, i) => $$$"""
            {"type":"Feature","properties":{"NAME":"Ward {{{(char)('A' + i)}}}"},
            "geometry":{"type":"Polygon","coordinates":{{{rings}}}}}
            """.ReplaceLineEndings(""))) + "]}";

    private Window Read(string text) =>
        StudyArea.Read(scratch.Write("a.geojson", text), options).Window;
}
