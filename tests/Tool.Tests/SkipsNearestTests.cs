using System.Text.Json;

namespace ExactVoronoi.Tests;

public sealed class SkipsNearestTests : IDisposable
{
    private const string Command = "diagram three.csv --window 0,0,10,10 --skips-nearest -o part.geojson -o part.svg";

    private readonly Scratch scratch = new();

    public SkipsNearestTests() => scratch.Write("three.csv", "id,x,y,class\na,1,5,bank\nb,1,5,cafe\nc,9,5,cafe\n");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void OnlyThePartThatPassesOverTheNearestShopIsWritten()
    {
        // Every tour visits the bank, beside which is a cafe. The other cafe is nearest in the right half.
        Assert.Equal(0, scratch.Run($"{Command} --kind tour --class class --verify").Code);
        JsonElement properties = Assert.Single(Features()).GetProperty("properties");
        Assert.Equal("a|b", properties.GetProperty("label").GetString());
        Assert.Equal(50, properties.GetProperty("area").GetDouble());
        Assert.Contains("Only a part of the diagram is shown.", scratch.Read("part.svg"));
    }

    [Fact]
    public void TheOrdinaryDiagramSkipsNothing()
    {
        Assert.Equal(0, scratch.Run(Command).Code);
        Assert.Empty(Features());
    }

    private JsonElement[] Features() =>
        [.. JsonElement.Parse(scratch.Read("part.geojson")).GetProperty("features").EnumerateArray()];
}
