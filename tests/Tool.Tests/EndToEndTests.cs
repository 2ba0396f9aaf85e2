using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using ExactVoronoi.Formats;

namespace ExactVoronoi.Tests;

public sealed class EndToEndTests : IDisposable
{
    private const string Town = "diagram shops.csv --kind tour --class class --area town.geojson --units m";

    // Two mirrored pairs: the line x = 0 divides them, and no other pair is ever shortest in a low window.
    private const string Pairs = "id,x,y\n01,-3,0.5\nb,-3,-0.5\nc,3,0.5\nd,3,-0.5\n";

    private readonly Scratch scratch = new();

    public EndToEndTests() => scratch.CopySamples();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AKnownDiagramIsWrittenWithItsCounts()
    {
        scratch.Write("pairs.csv", Pairs);
        (int code, string output, string messages) =
            scratch.Run("diagram pairs.csv --kind tour --window -4,-0.1,5,0.1 -o d.GeoJSON --stats s.json --quiet");
        Assert.Equal((0, "", ""), (code, output, messages));

        JsonNode[] regions = [.. Features("d.GeoJSON").Select(feature => feature["properties"]!)];
        Assert.Equal(["""["01","b"]""", """["c","d"]"""], regions.Select(region => region["sites"]!.ToJsonString()));
        Assert.Equal(["01|b", "c|d"], regions.Select(region => (string?)region["label"]));
        Assert.Equal(0.8, (double)regions[0]["area"]!, 1e-9);
        Assert.Equal(1.0, (double)regions[1]["area"]!, 1e-9);

        JsonObject stats = JsonNode.Parse(scratch.Read("s.json"))!.AsObject();
        Assert.True((double)stats["build_seconds"]! > 0);
        stats.Remove("build_seconds");
        Assert.Equal(
            """{"sites":4,"regions":2,"faces":2,"edges":1,"vertices":0,"unresolved":0}""", stats.ToJsonString());
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("--open", 0)]
    [InlineData("--sequence pharmacy,bakery,grocery", 1)]
    public void EveryCornerOfTheTownsRegionsHasItsLabelsShortestTour(string options, int wayBack)
    {
        Assert.Equal(0, scratch.Run($"{Town} {options} -o d.geojson").Code);
        Dictionary<string, Point> shops = File.ReadLines(Scratch.Sample("shops.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(cells => cells[0], cells => new Point(Number(cells[1]), Number(cells[2])));
        string[][] tours = [..
            from a in shops.Keys
            from b in shops.Keys
            from c in shops.Keys
            let initials = $"{a[0]}{b[0]}{c[0]}"
            where options.Contains("sequence") ? initials == "PBG" : initials.Distinct().Count() == 3
            select new[] { a, b, c }];
        double drawn = 0;
        foreach (JsonNode feature in Features("d.geojson"))
        {
            string[] label = [.. feature["properties"]!["sites"]!.AsArray().Select(id => (string)id!)];
            foreach (Point[] ring in Rings(feature["geometry"]!["coordinates"]!.AsArray()))
            {
                Assert.Equal(ring[0], ring[^1]);
                Assert.All(
                    ring.Where((_, i) => i % 5 == 0),
                    x => Assert.Equal(tours.Min(t => Cost(x, t)), Cost(x, label), 1e-6));
                drawn += ring.Zip(ring[1..], (p, q) => (p.X * q.Y) - (q.X * p.Y)).Sum() / 2;
            }
        }

        // Signed areas add up only if outer rings run counterclockwise and holes clockwise.
        Assert.Equal(StudyArea.Read(Scratch.Sample("town.geojson")).Window.Area, drawn, 1e-3);

        double Cost(Point x, string[] t) => Distance(x, shops[t[0]]) + Distance(shops[t[0]], shops[t[1]])
            + Distance(shops[t[1]], shops[t[2]]) + (wayBack * Distance(shops[t[2]], x));
    }

    [Fact]
    public void TheAreasCoordinateSystemIsCarriedOver()
    {
        const string Crs = """{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::32635"}}""";
        scratch.Write(
            "crs.geojson", $$"""{"type":"Polygon","coordinates":[[[0,0],[900,0],[0,900],[0,0]]],"crs": {{Crs}} }""");
        Assert.Equal(0, scratch.Run("diagram shops.csv --kind tour --area crs.geojson -o d.geojson").Code);
        Assert.Equal(Crs, JsonNode.Parse(scratch.Read("d.geojson"))!["crs"]!.ToJsonString());
    }

    [Fact]
    public void AnAreaInDegreesAroundSitesInMetersGetsAWarning()
    {
        scratch.Write("degrees.geojson", """{"type":"Polygon","coordinates":[[[7,43],[8,43],[7,44],[7,43]]]}""");
        (int code, string output, string messages) =
            scratch.Run("diagram shops.csv --kind tour --area degrees.geojson");
        Assert.Equal(0, code);
        Assert.StartsWith("Sites: 13, regions: 1, faces: 1, edges: 0, vertices: 0, unresolved: 0.", output);
        Assert.StartsWith("warning: degrees.geojson: This looks like longitude and latitude", messages);
    }

    [Fact]
    public void ACoarserToleranceWritesFewerPoints()
    {
        scratch.Run($"{Town} -o fine.geojson");
        scratch.Run($"{Town} -o coarse.geojson --tolerance 5");
        Assert.InRange(scratch.Read("coarse.geojson").Length, 1000, scratch.Read("fine.geojson").Length / 2);
    }

    [Fact]
    public void LocateGivesEachPointsTourAndKeepsIdsText()
    {
        scratch.Write("s.csv", "id,x,y\n007,3,0\n\"b,\"\"c\",3,4\nfar,90,90\n");
        scratch.Write("p.csv", "id;x;y\n=1+1;0;0\n-5;3;1,5\n");
        const string Expected = "id,sites,cost\n'=1+1,\"007|b,\"\"c\",12\n-5,\"007|b,\"\"c\",8\n";
        Assert.Equal((0, Expected, ""), scratch.Run("locate s.csv --kind tour --points p.csv"));
        Assert.Equal((0, "", ""), scratch.Run("locate s.csv --kind tour --points p.csv -o t.csv"));
        Assert.Equal(Expected, scratch.Read("t.csv"));
    }

    [Theory]
    [InlineData("--help", 0, "exactvoronoi locate shops.csv")]
    [InlineData("diagram --help", 0, "exactvoronoi diagram shops.csv")]
    [InlineData("locate -h", 0, "--points")]
    [InlineData("", 2, "Examples:")]
    public void HelpShowsExamples(string commandLine, int code, string text)
    {
        (int actual, string output, _) = scratch.Run(commandLine);
        Assert.Equal(code, actual);
        Assert.Contains(text, output);
    }

    [Fact]
    public void TheVersionIsOneLine() => Assert.Matches(@"\A\d+\.\d+\.\d+\S*\r?\n\z", scratch.Run("--version").Output);

    [Fact]
    public void TheProgramDrawsTheDocumentedPictureWithAnyThreadsLocaleAndInstructions()
    {
        var start = new ProcessStartInfo(
            Path.Join(AppContext.BaseDirectory, "exactvoronoi"),
            scratch.Arguments($"{Town} -o a.svg -o a.geojson --threads 1 --quiet"));
        (start.Environment["LC_ALL"], start.Environment["DOTNET_EnableHWIntrinsic"]) = ("de_DE.UTF-8", "0");
        using Process process = Process.Start(start)!;
        Assert.Equal(0, scratch.Run($"{Town} -o b.svg -o b.geojson").Code);
        process.WaitForExit();

        Assert.Equal(0, process.ExitCode);
        Assert.Equal(scratch.Read("b.geojson"), scratch.Read("a.geojson"));
        Assert.Equal(scratch.Read("b.svg"), scratch.Read("a.svg"));
        Assert.Equal(Words(Scratch.Sample("town.svg")), Words(scratch.PathOf("a.svg")));

        static string Words(string path) => XElement.Load(path).Value;
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static IEnumerable<Point[]> Rings(JsonArray array) => array[0]![0] is JsonArray
        ? array.SelectMany(item => Rings(item!.AsArray()))
        : [[.. array.Select(position => new Point((double)position![0]!, (double)position[1]!))]];

    private IEnumerable<JsonNode> Features(string name) =>
        JsonNode.Parse(scratch.Read(name))!["features"]!.AsArray().OfType<JsonNode>();
}
