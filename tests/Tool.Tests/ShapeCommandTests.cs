using System.Globalization;
using System.Xml.Linq;

namespace ExactVoronoi.Tests;

public sealed class ShapeCommandTests : IDisposable
{
    // The well is nearer above y = x² / 4 + 1, which is an area of 64 / 3 below y = 5.
    private const string Sites = "id,wkt,r\nwell,POINT (0 2),1\nroad,\"LINESTRING (-9 0, 9 0)\",1\n";
    private const string Bow = "id,wkt\na,POINT (9 9)\nbow,\"POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))\"\n";

    private readonly Scratch scratch = new();

    public ShapeCommandTests()
    {
        scratch.Write("s.csv", Sites);
        scratch.Write("p.csv", "x,y\n0,1\n3,-0.5\n12,4\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void LocateGivesTheNearestShapeAndTheEarlierOfTwo() => Assert.Equal(
        "id,sites,cost\n1,well,1\n2,road,0.5\n3,road,5\n",
        scratch.Run("locate s.csv --points p.csv").Output.ReplaceLineEndings("\n"));

    /// <summary>Shapely and NetTopologySuite write a polygon's outline so. It has no inside.</summary>
    [Fact]
    public void ALinearRingIsAClosedLine()
    {
        scratch.Write("ring.csv", "id,wkt\nfence,\"LINEARRING (-2 -1, 12 -1, 12 9, -2 9, -2 -1)\"\n");
        Assert.Equal(
            "id,sites,cost\n1,fence,2\n2,fence,0.5\n3,fence,0\n",
            scratch.Run("locate ring.csv --points p.csv").Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void CatchmentsHaveTheTrueAreasAndCountPoints()
    {
        double[][] rows = [.. scratch.Run("catchments s.csv --window -5,-1,5,5 --demand p.csv").Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(row => Array.ConvertAll(row.Split(',')[1..], n => double.Parse(n, CultureInfo.InvariantCulture)))];
        Assert.Equal([64.0 / 3, 1, 116.0 / 3, 1], rows.SelectMany(row => row), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void TheDefaultWindowAndTheMapTakeInWholeShapes()
    {
        Assert.Equal(0, scratch.Run("diagram s.csv -o d.svg").Code);
        XElement[] elements = [.. XDocument.Parse(scratch.Read("d.svg")).Descendants()];
        XElement Named(string id) => elements.Single(element => (string?)element.Attribute("id") == id);

        // The window runs from -11 to 11 and from -2 to 4, at 860 / 22 pixels to a unit.
        XElement road = Assert.Single(Named("figures").Descendants(), element => element.Name.LocalName == "path");
        Assert.Equal("M78.18,156.36 781.82,156.36", (string?)road.Attribute("d"));
        Assert.Equal("well", Assert.Single(Named("sites").Elements()).Value);
    }

    [Theory]
    [InlineData("diagram --kind order", Sites, "has the type 'LineString', not Point. --kind order needs points.")]
    [InlineData("diagram --metric l1", Sites, "('road') has the type 'LineString', not Point. --metric needs points.")]
    [InlineData("diagram --radius r", Sites, "not Point. Only a point can have a radius.")]
    [InlineData("catchments --skips-nearest", Sites, "not Point. --skips-nearest needs points.")]
    [InlineData("enter", Sites, "line 3: The geometry ('road') has the type 'LineString', not Point.")]
    [InlineData("diagram --kind tour", "wkt\n\"MULTIPOINT (1 2, 3 4)\"", "line 2: The geometry has several points")]
    [InlineData("diagram", Bow, "s.csv, line 3: The geometry ('bow') is not a valid polygon")]
    [InlineData("locate --points p.csv", Bow, "s.csv, line 3: The geometry ('bow') is not a valid polygon")]
    public void WhatShapesDoNotSupportIsRefusedWithTheRow(string command, string table, string message)
    {
        scratch.Write("s.csv", table);
        (int code, _, string messages) = scratch.Run($"{command} s.csv");
        Assert.Contains(message, messages);
        Assert.Equal(2, code);
    }
}
