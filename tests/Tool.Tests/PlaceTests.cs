using System.Text.Json;
using System.Xml.Linq;

namespace ExactVoronoi.Tests;

public sealed class PlaceTests : IDisposable
{
    private readonly Scratch scratch = new();

    public PlaceTests()
    {
        scratch.Write("homes.csv", "x,y,people\n0,0,1\n10,0,5\n0,10,1\n");
        scratch.Write("owed.csv", "x,y,people\n0,0,1\n10,0,-5\n");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("--cost squared", 4 / 24.0)]
    [InlineData("--cost squared --method descent --seed -3", 4 / 24.0)]
    [InlineData("--cost squared --method alternating --starts 2", 4 / 24.0)]
    [InlineData("--metric linf", 1 / 3.0)]
    [InlineData("", 0.38259785823)]
    public void FourFacilitiesQuarterASquare(string options, double cost)
    {
        JsonElement result = Solve($"median -n 4 --window -1,-1,1,1 {options}");
        Assert.Equal(cost, result.GetProperty("cost").GetDouble(), 1e-9);
        Assert.Equal(4, Facilities(result).Length);
        Assert.All(Facilities(result).SelectMany(xy => xy), value => Assert.Equal(0.5, Math.Abs(value), 1e-4));
        Assert.Equal(result.GetProperty("iterations").GetInt32() + 1, result.GetProperty("history").GetArrayLength());
        Assert.True(result.GetProperty("converged").GetBoolean());
        Assert.Equal("local", result.GetProperty("optimum").GetString());
    }

    [Fact]
    public void WeightedPointsNeedNoWindow()
    {
        Assert.Equal([10, 0], Facilities(Solve("median -n 1 --demand homes.csv --weight people"))[0]);
        Assert.Contains(
            "No demand is nearest to 2 of the 5.", scratch.Run("place median -n 5 --demand homes.csv").Messages);
    }

    [Fact]
    public void DegreesComeBackAsDegreesAndCostsAreInMeters()
    {
        // At the equator this rectangle is 1113.2 m by 1105.7 m.
        scratch.Write(
            "town.geojson",
            """{"type":"Polygon","coordinates":[[[30,0],[30.01,0],[30.01,0.01],[30,0.01],[30,0]]]}""");
        foreach (string window in new[] { "--area town.geojson", "--window 30,0,30.01,0.01 --window-crs EPSG:4326" })
        {
            JsonElement result = Solve($"median -n 1 --cost squared {window}");
            Assert.Equal(30.005, Facilities(result)[0][0], 1e-6);
            Assert.Equal(0.005, Facilities(result)[0][1], 1e-6);
            Assert.Equal(((1113.2 * 1113.2) + (1105.7 * 1105.7)) / 12, result.GetProperty("cost").GetDouble(), 50.0);
        }
    }

    [Fact]
    public void ARouteKeepsItsLimitAndIsDrawnWithItsHistory()
    {
        Assert.Equal(0, scratch.Run(
            "place route -n 12 --window 0,0,1,1 --max-step 0.1 --title <b>&Co -o r.json -o r.svg -o r.html").Code);
        double[][] stops = Facilities(JsonElement.Parse(scratch.Read("r.json")));
        Assert.All(stops, (stop, i) =>
            Assert.InRange(
                double.Hypot(stop[0] - stops[(i + 1) % 12][0], stop[1] - stops[(i + 1) % 12][1]), 0.09, 0.1));

        Dictionary<string, XElement> parts = XDocument.Parse(scratch.Read("r.svg")).Descendants()
            .Where(element => element.Attribute("id") is not null)
            .ToDictionary(element => element.Attribute("id")!.Value);
        Assert.Equal((12, 12), (parts["regions"].Elements().Count(), parts["facilities"].Elements().Count()));
        Assert.Equal(12, parts["route"].Attribute("d")!.Value.Count(c => c == ','));
        Assert.True(parts["history"].Attribute("d")!.Value.Count(c => c == ',') > 2);
        Assert.DoesNotContain("<b>", scratch.Read("r.html"));
        Assert.Equal(1 + 12, scratch.Read("r.html").Split("<tr>").Length - 1);
    }

    [Fact]
    public void ThePictureShowsTheMetricsOwnRegions()
    {
        // The L1 border bends at (4, 6) and (6, 4), at 52 pixels to a unit.
        scratch.Write("two.csv", "x,y\n2,4\n8,6\n");
        scratch.Run("place median -n 2 --demand two.csv --window 0,0,10,10 --metric l1 -o two.svg");
        XElement regions = XDocument.Parse(scratch.Read("two.svg")).Descendants()
            .Single(element => element.Attribute("id")?.Value == "regions");
        Assert.All(regions.Elements(), region => Assert.Contains("208,208", region.Attribute("d")!.Value));
    }

    [Fact]
    public void AnUnfinishedRunSaysSo()
    {
        (_, string output, string messages) = scratch.Run("place median -n 20 --window 0,0,1,1 --max-iterations 2");
        Assert.False(JsonElement.Parse(output).GetProperty("converged").GetBoolean());
        Assert.Contains("Not converged", messages);
    }

    [Theory]
    [InlineData("", "See 'exactvoronoi place --help'")]
    [InlineData("middle", "'middle' is not a command")]
    [InlineData("median --window 0,0,1,1", "'-n' is required. See 'exactvoronoi place median --help'")]
    [InlineData("median -n 0 --window 0,0,1,1", "-n must be a whole number from 1")]
    [InlineData("median -n 100001 --window 0,0,1,1", "-n can be at most 100000")]
    [InlineData("median -n 2", "--window or --area")]
    [InlineData("median -n 2 --window 0,0,0,1", "It is empty")]
    [InlineData("median -n 2 --window 0,0,1,1 --cost cubed", "--cost must be distance or squared")]
    [InlineData("median -n 2 --window 0,0,1,1 --metric 45", "--metric 45:")]
    [InlineData("median -n 2 --window 0,0,1,1 --method magic", "--method must be")]
    [InlineData("median -n 2 --window 0,0,1,1 --method alternating", "The alternating method needs")]
    [InlineData("median -n 2 --window 0,0,1,1 --starts 0", "--starts must be")]
    [InlineData("median -n 2 --window 0,0,1,1 -o out.csv", "must be .json, .svg or .html")]
    [InlineData("median -n 2 --window 0,0,1,100 --window-crs EPSG:4326", "--window 0,0,1,100:")]
    [InlineData("median -n 2 --window 0,0,1,1 --window-crs EPSG:4326 --demand homes.csv", "--window-crs needs")]
    [InlineData("median -n 2 --window 20,20,30,30 --demand homes.csv", "None of the demand")]
    [InlineData("median -n 2 --demand owed.csv --weight people", "owed.csv")]
    [InlineData("route -n 5 --window 0,0,1,1", "'--max-step' is required")]
    [InlineData("route -n 5 --window 0,0,1,1 --max-step 0", "--max-step must be a positive number")]
    public void BadArgumentsAreRefused(string arguments, string message)
    {
        (int code, string output, string messages) = scratch.Run($"place {arguments}");
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(message, messages);
    }

    private static double[][] Facilities(JsonElement result) =>
        result.GetProperty("facilities").Deserialize<double[][]>()!;

    private JsonElement Solve(string arguments)
    {
        (int code, string output, string messages) = scratch.Run($"place {arguments}");
        Assert.True(code == 0, messages);
        return JsonElement.Parse(output);
    }
}
