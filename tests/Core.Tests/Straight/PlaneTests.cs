using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Straight;

public class PlaneTests
{
    [Property(MaxTest = 60, Replay = "3,5")]
    public Property EveryEdgeSeparatesTheLabelsOnItsSidesAllTheWay() => Scene.Any(7).ForAll(scene =>
    {
        foreach (Model model in Scene.Kinds.Select(scene.Model))
        {
            Diagram diagram = Voronoi.Build(scene.Sites, model, Window.Plane);
            var definition = new Definition(scene.Sites, model, scene.Classes);
            diagram.CheckInvariants();
            Assert.All(diagram.Edges, edge => Assert.All(PointsOf(edge).Select(definition.Distances), distances =>
                Assert.True(definition.IsCheapest(edge.Left!.Value.Region.Sites, distances)
                    && definition.IsCheapest(edge.Right!.Value.Region.Sites, distances))));

            // Beside an edge, and so between its neighbors in the fan at infinity too, the left label wins.
            Fraction step = new(1, System.Numerics.BigInteger.Pow(10, 120));
            Assert.All(diagram.Edges.SelectMany(edge => new[] { edge, edge.Twin }), edge =>
            {
                Spot left = Spot.Mean(PointsOf(edge)) - Times(step, Normal((Line)edge.Curve));
                Assert.Equal(definition.Best(definition.Distances(left)), edge.Left!.Value.Region.Sites);
            });
        }
    });

    [Fact]
    public void OneSiteHasThePlaneAndNothingElse()
    {
        Diagram diagram = Voronoi.Nearest([new(1, 2), new(1, 2)], Window.Plane);
        diagram.CheckInvariants();
        Assert.Equal(
            (0, 0, 0), (diagram.Vertices.Count, diagram.Edges.Count, Assert.Single(diagram.Faces).Rings.Count));
        Assert.Equal(
            [(double.PositiveInfinity, 0), (0, 0)], diagram.Regions.Select(region => (region.Area, region.Perimeter)));
        Assert.Equal(0, diagram.Locate(new Point(-1e300, 1e300)).Index);
    }

    [Fact]
    public void TwoSitesShareOneLine()
    {
        Diagram diagram = Voronoi.Nearest([new(0, 1), new(4, 1)], Window.Plane);
        Edge line = Assert.Single(diagram.Regions[0].Boundary);
        Assert.True(line.Source.IsAtInfinity && line.Target == line.Source && !line.IsOutline);
        Assert.Equal((double.PositiveInfinity, new Point(0, 1)), (line.Length, line.TangentAt(0.5)));
        Assert.Equal(1, diagram.Locate(new Point(1e300, 5)).Index);
    }

    [Fact]
    public void OnlyBoundedRegionsHaveFiniteMeasures()
    {
        Diagram diagram = Voronoi.Nearest([new(0, 0), new(2, 0), new(0, 2), new(-2, 0), new(0, -2)], Window.Plane);
        (Region middle, Region east) = (diagram.Regions[0], diagram.Regions[1]);
        Assert.Equal((4, 8, default), (middle.Area, middle.Perimeter, middle.Centroid));
        Assert.Equal(
            (double.PositiveInfinity, double.PositiveInfinity, double.NaN),
            (east.Area, east.Perimeter, east.Centroid.X));

        Edge ray = east.Boundary.Single(edge => edge.Target.IsAtInfinity);
        Assert.Equal((new Point(1, -1), 4), (ray.Source.Position, ray.Target.Degree));
        Assert.Equal(new Point(Math.Sqrt(0.5), -Math.Sqrt(0.5)), ray.TangentAt(0));
        Assert.False(ray.Target.TryGetExactPosition(out _));
        Assert.Throws<InvalidOperationException>(() => ray.Target.Position);
        Assert.Throws<InvalidOperationException>(() => ray.Target.PositionTo(3));
        Assert.Throws<InvalidOperationException>(() => ray.PointAt(0.5));
    }

    [Fact]
    public void WhatNeedsBoundsRefusesThePlane()
    {
        Point[] sites = [new(0, 0), new(2, 0), new(0, 2)];
        Assert.Contains(
            "bounded window", Assert.Throws<ArgumentException>(() => Voronoi.Tour(sites, 2, Window.Plane)).Message);
        Assert.Contains("bounded window", Assert.Throws<InvalidOperationException>(
            () => Voronoi.Nearest(sites, Window.Plane).Flatten(1, TestContext.Current.CancellationToken)).Message);
        Assert.Equal(
            (true, false),
            (Window.Plane.Contains(new Point(1e300, 0)), Window.Plane.Contains(new Point(double.NaN, 0))));
        Assert.Equal((false, double.PositiveInfinity), (Window.Plane.IsBounded, Window.Plane.Area));
    }

    private static Spot Normal(Line line) => new(line.A, line.B);

    private static Spot Times(Fraction factor, Spot vector) => new(factor * vector.X, factor * vector.Y);

    /// <summary>The edge's ends, with a point beyond every vertex in place of infinity.</summary>
    private static Spot[] PointsOf(Edge edge)
    {
        var line = (Line)edge.Curve;
        Spot normal = Normal(line), foot = Times((0 - (Fraction)line.C) / normal.Dot(normal), normal);
        Spot far = Times(new(System.Numerics.BigInteger.Pow(10, 80), 1), new(0 - normal.Y, normal.X));
        return [edge.Source.IsAtInfinity ? foot - far : Spot.Of(edge.Source),
            edge.Target.IsAtInfinity ? foot + far : Spot.Of(edge.Target)];
    }
}
