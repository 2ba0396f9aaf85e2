using System.Text.Json;

namespace ExactVoronoi.Tests;

public sealed class AreaErrorTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void TheFieldIsWrittenOnRequestAndCoversTheAreasSum()
    {
        const string Command = "diagram s.csv --window 0,0,10,10 --kind tour -k 2";
        scratch.Write("s.csv", "x,y\n1,1\n8,2\n4,7\n9,9\n");
        Assert.Equal(0, scratch.Run($"{Command} -o plain.geojson").Code);
        Assert.DoesNotContain("area_error", scratch.Read("plain.geojson"));

        Assert.Equal(0, scratch.Run($"{Command} --area-error -o errors.geojson").Code);
        using var layer = JsonDocument.Parse(scratch.Read("errors.geojson"));
        (double Area, double Error)[] regions = [.. layer.RootElement.GetProperty("features").EnumerateArray()
            .Select(feature => feature.GetProperty("properties"))
            .Select(fields => (fields.GetProperty("area").GetDouble(), fields.GetProperty("area_error").GetDouble()))];
        Assert.All(regions, region => Assert.InRange(region.Error, double.Epsilon, 1e-9 * region.Area));

        // The sum of a few doubles near 100 is itself off by less than 1e-13.
        Assert.Equal(100, regions.Sum(region => region.Area), regions.Sum(region => region.Error) + 1e-13);
    }
}
