using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace ExactVoronoi.Tests;

public sealed class CircleCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The circle "in" touches "out" from inside only if 0.1 + 0.2 is 0.3.</summary>
    [Theory]
    [InlineData("id,x,y,r\nin,0.2,0,0.1\nout,0,0,0.3\nfar,-4,0,0\n")]
    [InlineData("id;x;y;r\nin;0,2;0;0,1\nout;0;0;0,3\nfar;-4;0;0\n")]
    public void RadiiAreTheDecimalsThatWereTyped(string table)
    {
        scratch.Write("s.csv", table);
        scratch.Write("p.csv", "x,y\n0,0\n5,0\n-4,3\n");
        Assert.Equal(0, scratch.Run("diagram s.csv --radius r --verify -o d.geojson").Code);
        Assert.Equal(
            ["out", "far"],
            JsonNode.Parse(scratch.Read("d.geojson"))!["features"]!.AsArray()
                .Select(feature => (string)feature!["properties"]!["label"]!));
        Assert.Equal(
            "id,sites,cost\n1,out,-0.3\n2,in,4.7\n3,far,3\n",
            scratch.Run("locate s.csv --radius r --points p.csv").Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void CatchmentsHaveARowForEachCircle()
    {
        scratch.Write("s.csv", "id,x,y,r\na,-5,0,7\nb,5,0,1\nc,-5,1,2\n");
        double[] areas = [.. scratch.Run("catchments s.csv --radius r --window -10,-10,5,10").Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(row => double.Parse(row.Split(',')[1], CultureInfo.InvariantCulture))];
        double tip = 12 * ((20.0 / 9) - Math.Log(3));
        Assert.Equal([300 - tip, tip, 0], areas, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void AMapShowsWholeCirclesAndOnlyTheNearPartOfAHugeOne()
    {
        scratch.Write("s.csv", "id,x,y,r\na,0,0,4\nb,6,0,1\n");
        Assert.Equal(0, scratch.Run("diagram s.csv --radius r -o d.svg").Code);
        XElement figures = Figures();
        double[][] circles = [.. figures.Descendants().Where(shape => shape.Name.LocalName == "circle")
            .Select(circle => circle.Attributes().Select(value => (double)value).ToArray())];
        Assert.Equal(4, circles[0][2] / circles[1][2], 1e-2);
        Assert.InRange(circles[0][1], circles[0][2], (double)figures.Attribute("height")! - circles[0][2]);

        scratch.Write("s.csv", "id,x,y,r\na,5,8,1\nsea,5,-1e12,1000000000002\n");
        Assert.Equal(0, scratch.Run("diagram s.csv --radius r --window 0,0,10,10 -o d.svg").Code);
        string path = (string)Figures().Descendants().Single(shape => shape.Name.LocalName == "path").Attribute("d")!;
        double[] ys = [.. path.Trim('M', 'Z').Split(' ')
            .Select(pair => double.Parse(pair.Split(',')[1], CultureInfo.InvariantCulture))];
        Assert.Equal(0.8 * 860, ys.Min(), 0.1);
        Assert.InRange(ys.Max(), 860, 1e5);

        XElement Figures() => XDocument.Parse(scratch.Read("d.svg")).Descendants()
            .Single(element => (string?)element.Attribute("id") == "figures");
    }

    [Theory]
    [InlineData("diagram", "x,y,r\n0,0,1\n1,1,-2\n", "s.csv, line 3: Column 'r' has '-2'. A radius cannot be negative")]
    [InlineData("diagram", "x,y,r\n0,0,wide\n", "s.csv, line 2: Column 'r' has 'wide', which is not a number")]
    [InlineData("diagram", "x,y,r\n0,0,1\n1,1,\n", "s.csv, line 3: Column 'r' is empty")]
    [InlineData("diagram", "x,y,r\n0,0,1e31\n", "s.csv, line 2: Column 'r' has '1e31'")]
    [InlineData("diagram", "x,y,size\n0,0,1\n", "s.csv, line 1: The header lacks the column 'r'")]
    [InlineData("diagram --metric l1", "x,y,r\n0,0,1\n", "Only sites that are points can be measured in an A-metric")]
    [InlineData("diagram --kind tour", "x,y,r\n0,0,1\n", "--radius does not apply to --kind tour")]
    [InlineData("enter", "x,y,r\n0,0,1\n1,1,2\n", "whose sites are points, with no radius")]
    public void BadRadiiAreNamed(string command, string table, string message)
    {
        scratch.Write("s.csv", table);
        (int code, _, string messages) = scratch.Run($"{command} s.csv --radius r");
        Assert.Contains(message, messages);
        Assert.DoesNotContain("s.csv: s.csv", messages);
        Assert.Equal(2, code);
    }
}
