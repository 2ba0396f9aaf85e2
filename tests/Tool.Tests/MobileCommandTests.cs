using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace ExactVoronoi.Tests;

public sealed class MobileCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void APatientCustomerGetsAVisitOfItsOwn()
    {
        scratch.Write("homes.csv", "x,y\n0,0\n4,2\n");
        const string Outputs = "-o m.json -o m.svg -o m.html --title <b>";
        Assert.Equal(0, scratch.Run($"place mobile -n 1 --period 2 --alpha 0.3 --demand homes.csv {Outputs}").Code);
        JsonNode result = JsonNode.Parse(scratch.Read("m.json"))!;
        double[][] facilities =
            [.. result["facilities"]!.AsArray().Select(f => f!.AsArray().GetValues<double>().ToArray())];
        Assert.Equal([0, 1], facilities.Select(facility => facility[2]));
        Assert.Equal([0, 4], facilities.Select(facility => Math.Round(facility[0], 6)).Order());

        // Each customer shifts by up to one slot, and the mean of t² is 1/3.
        Assert.Equal(0.03, (double)result["cost"]!, 1e-10);
        Assert.Contains(XDocument.Parse(scratch.Read("m.svg")).Descendants(), element => element.Value == "Slot 1");
        Assert.Contains("<title>&lt;b&gt;</title>", scratch.Read("m.html"));
    }

    [Theory]
    [InlineData("-n 0 --period 2 --alpha 1", "-n must be a whole number from 1")]
    [InlineData("-n 1 --period 0 --alpha 1", "--period must be a whole number from 1")]
    [InlineData("-n 1 --period 1001 --alpha 1", "--period can be at most 1000")]
    [InlineData("-n 1000 --period 101 --alpha 1", "-n times --period can be at most 100000")]
    [InlineData("-n 1 --period 2 --alpha -1", "--alpha must be a positive number")]
    [InlineData("-n 1 --period 2 --alpha 1e31", "--alpha can be at most 1e30")]
    [InlineData("-n 1 --period 2", "--alpha")]
    public void BadArgumentsAreRefused(string options, string cause)
    {
        (int code, _, string messages) = scratch.Run($"place mobile {options} --window 0,0,1,1 -o m.json");
        Assert.Contains(cause, messages);
        Assert.Equal(2, code);
        Assert.Empty(scratch.Names);
    }
}
