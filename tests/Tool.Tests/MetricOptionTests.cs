using System.Text.Json.Nodes;

namespace ExactVoronoi.Tests;

public sealed class MetricOptionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public MetricOptionTests() => scratch.Write("s.csv", "id,x,y,r\na,4,4,1\nb,6,6,2\n");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("l1", "66 34")]
    [InlineData("-90,180", "66 34")]
    [InlineData("LInf", "50 50")]
    [InlineData("euclidean", "50 50")]
    [InlineData("l1 --kind farthest", "66 34")]
    [InlineData("0,45,90,135 --kind tour --open", "50 50")]
    public void AreasFollowTheMetric(string options, string areas)
    {
        string command = $"diagram s.csv --metric {options} --window 0,0,10,10 --verify -o d.geojson -o d.svg -o d.dxf";
        Assert.Equal(0, scratch.Run(command).Code);
        JsonArray regions = JsonNode.Parse(scratch.Read("d.geojson"))!["features"]!.AsArray();
        Assert.Equal(areas, string.Join(' ', regions.Select(region => region!["properties"]!["area"])));
    }

    [Fact]
    public void LocateGivesTheCostInTheMetric()
    {
        scratch.Write("p.csv", "id,x,y\ntie,9,1\nnear,7,9.5\n");
        Assert.Equal(
            ["id,sites,cost", "tie,a,8", "near,b,4.5"],
            scratch.Run("locate s.csv --metric l1 --points p.csv")
                .Output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void ReplacedAnglesAreReported() => Assert.Contains(
        "within 1e-15 radians: 10°, 37.5°.", scratch.Run("diagram s.csv --metric 10,37.5,90").Messages);

    [Theory]
    [InlineData("45", "2 to 180 distinct directions, modulo 180°, and there is 1")]
    [InlineData("10.1,190.1", "there is 1")]
    [InlineData("0,north", "'north' is not a number")]
    [InlineData("0,NaN", "'NaN' is not a number")]
    [InlineData("0,,90", "is not a number")]
    [InlineData("l2", "Give euclidean, l1, linf, or angles")]
    [InlineData("l1 --radius r", "A-metric")]
    public void ABadMetricIsRefused(string options, string cause)
    {
        (int code, _, string messages) = scratch.Run($"diagram s.csv --metric {options} -o d.geojson");
        Assert.Equal(2, code);
        Assert.Contains(cause, messages);
        Assert.Equal(["s.csv"], scratch.Names);
    }
}
