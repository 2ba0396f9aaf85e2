using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using ExactVoronoi.Formats;
using ExactVoronoi.Location;

namespace ExactVoronoi.Tests;

public sealed class MinimaxCommandTests : IDisposable
{
    private const string Ambulance = "--window 0,0,10,10 --hospitals sites.csv --hospitals-where class=hospital";

    private readonly Scratch scratch = new();

    public MinimaxCommandTests()
    {
        scratch.Write("homes.csv", "id;x;y;wait;bad\nfar;50;0;0;1\n\"<a>\";0,1;0;0,2;-1\nb;1,1;0;0;x\nc;0,5;0,1;0;1\n");
        scratch.Write("sites.csv", "id,x,y,class\nf,10,10,fire\n<h>,2,2,hospital\nout,-30,5,hospital\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ARectangleUnderLInfinityHasASegmentOfBestPlaces()
    {
        JsonElement result = Solve("--window 0,0,10,4 --metric linf");
        Assert.Equal(5, result.GetProperty("radius").GetDouble());
        Assert.Equal([5, 2], result.GetProperty("center").Deserialize<double[]>()!);
        Assert.Equal([[5, -1], [5, 5]], result.GetProperty("optimal_set").Deserialize<double[][]>()!);
        Assert.Equal(4, result.GetProperty("worst_trips").GetArrayLength());
    }

    [Fact]
    public void DelaysAreExactDecimalsAndPointsOutsideTheWindowAreLeftOut()
    {
        const string Options = "--demand homes.csv --delay wait --window -5,-5,5,5";
        JsonElement result = Solve(Options);
        Assert.Equal(0.6, result.GetProperty("radius").GetDouble());
        Assert.Equal("3/5", result.GetProperty("exact_radius").GetString());
        Assert.Equal([0.5, 0], result.GetProperty("center").Deserialize<double[]>()!);
        Assert.Equal(["<a>", "b"], Trips(result, "id"));
        Assert.Contains("Left out as outside the window: 1 point", scratch.Run($"place minimax {Options}").Messages);
        Assert.Equal(["far", "<a>"], Trips(Solve("--demand homes.csv"), "id"));
    }

    /// <summary>
    /// Opposite corners are 20 apart, and their ways to the hospital add up to 20: 10 + 10 and 4 + 16.
    /// </summary>
    [Fact]
    public void AmbulancesGoOnToTheChosenRows()
    {
        JsonElement result = Solve($"{Ambulance} --metric l1");
        Assert.Equal(20, result.GetProperty("radius").GetDouble());
        Assert.Equal([[8, 8]], result.GetProperty("optimal_set").Deserialize<double[][]>()!);
        Assert.Equal(["<h>", "<h>", "<h>", "<h>"], Trips(result, "hospital"));
        Assert.Equal(JsonValueKind.Null, Solve(Ambulance).GetProperty("exact_radius").ValueKind);
    }

    [Fact]
    public void AnIrrationalRadiusIsGivenAsAFormula() => Assert.Equal(
        "2 + 1*sqrt(2)", Solve("--window 0,0,6,2 --metric 0,45,90,135").GetProperty("exact_radius").GetString());

    [Fact]
    public void TheLibraryWritesWhatTheToolDoes()
    {
        var homes = SiteTable.Read(scratch.PathOf("homes.csv"));
        var options = new WriteOptions { Sites = homes };
        using var output = new MemoryStream();
        PlacementWriter.WriteJson(Place.Delivery(homes.Points, Metric.L1), output, options);
        Assert.Equal(
            scratch.Run("place minimax --demand homes.csv --metric l1").Output,
            Encoding.UTF8.GetString(output.ToArray()));
        Assert.Throws<ArgumentException>(() => PlacementWriter.WriteSvg(Place.Delivery([default]), output, options));
    }

    [Fact]
    public void DegreesGiveAStationInDegreesAndARadiusInMeters()
    {
        scratch.Write("equator.csv", "lon,lat\n10,0\n10.02,0\n");
        JsonElement result = Solve("--demand equator.csv");
        Assert.Equal(6378137 * double.DegreesToRadians(0.01), result.GetProperty("radius").GetDouble(), 1e-3);
        Assert.Equal(10.01, result.GetProperty("center")[0].GetDouble(), 1e-9);
    }

    [Fact]
    public void AStationOutsideTheAreaGetsAWarning()
    {
        scratch.Write("bay.wkt", "POLYGON ((0 0, 10 0, 10 10, 8 10, 8 2, 2 2, 2 10, 0 10, 0 0))");
        Assert.Contains("outside the area", scratch.Run("place minimax --area bay.wkt").Messages);
        Assert.DoesNotContain("outside the area", scratch.Run("place minimax --window 0,0,1,1").Messages);
    }

    [Theory]
    [InlineData($"{Ambulance} --metric 0,60,120", "regions outline worst-trips delays hospitals station")]
    [InlineData("--window 0,0,10,4 --metric linf", "outline circle optimal-set worst-trips station")]
    [InlineData("--demand homes.csv --delay wait", "demand circle worst-trips delays station")]
    [InlineData("--demand homes.csv --demand-where id=<a>", "demand circle worst-trips station")]
    public void ThePictureHasItsLayersAndKeepsIdsAsText(string options, string layers)
    {
        Assert.Equal(0, scratch.Run($"place minimax {options} -o map.svg -o map.html").Code);
        XElement map = XDocument.Parse(scratch.Read("map.svg")).Descendants().Single(part => IdOf(part) == "map");
        Assert.Equal(layers.Split(' '), map.Elements().Select(IdOf).OfType<string>());
        Assert.DoesNotMatch("NaN|Infinity|<a>|<h>", scratch.Read("map.html"));

        static string? IdOf(XElement part) => part.Attribute("id")?.Value;
    }

    [Theory]
    [InlineData("", "Give the area to serve")]
    [InlineData("--demand homes.csv --hospitals sites.csv", "Give --hospitals or --demand, not both.")]
    [InlineData("--window 0,0,1,1 --delay wait", "--delay needs --demand FILE.")]
    [InlineData("--window 0,0,1,1 --hospitals-where a=b", "--hospitals-where needs --hospitals FILE.")]
    [InlineData("--demand homes.csv --delay bad", "line 4")]
    [InlineData("--demand homes.csv --delay bad --demand-where id=<a>", "A delay cannot be negative.")]
    [InlineData("--demand homes.csv --window 100,100,101,101", "None of the demand is inside the window.")]
    [InlineData("--hospitals sites.csv --hospitals-where class=school", "school")]
    [InlineData("--window 0,0,1,1 --metric 10,190", "distinct directions")]
    public void BadInputIsRefusedAndNothingIsWritten(string options, string message)
    {
        (int code, _, string messages) = scratch.Run($"place minimax {options} -o station.json");
        Assert.Equal(2, code);
        Assert.Contains(message, messages);
        Assert.DoesNotContain("station.json", scratch.Names);
    }

    private static IEnumerable<string?> Trips(JsonElement result, string field) =>
        result.GetProperty("worst_trips").EnumerateArray().Select(trip => trip.GetProperty(field).GetString());

    private JsonElement Solve(string options)
    {
        (int code, string output, string messages) = scratch.Run($"place minimax {options}");
        Assert.True(code == 0, messages);
        return JsonSerializer.Deserialize<JsonElement>(output);
    }
}
