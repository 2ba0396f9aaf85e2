using System.Numerics;

namespace ExactVoronoi.Tests.Straight;

/// <summary>
/// Proves a diagram right, exactly. A label is cheapest on a convex set, so on a face if at all its corners. Faces of
/// positive area that fit together inside the window's outline then leave no room for a missing or misplaced label.
/// </summary>
internal sealed class DiagramOracle
{
    private readonly Diagram diagram;
    private readonly Definition definition;
    private readonly Spot[] vertices;
    private readonly BigInteger[][] distances;

    private DiagramOracle(Diagram diagram, Definition definition)
    {
        (this.diagram, this.definition, vertices) = (diagram, definition, [.. diagram.Vertices.Select(Spot.Of)]);
        distances = Array.ConvertAll(vertices, definition.Distances);
    }

    public static void Check(Diagram diagram, Model model, string[] classes)
    {
        diagram.CheckInvariants();
        var oracle = new DiagramOracle(diagram, new Definition(diagram.Sites, model, classes));
        Assert.Empty(diagram.Certificate.Unresolved);
        Assert.Equal(oracle.vertices.Length, oracle.vertices.Distinct().Count());
        Assert.True(model is NearestModel
            ? diagram.Regions.Select(region => region.Sites[0]).SequenceEqual(Enumerable.Range(0, diagram.Sites.Count))
            : diagram.Regions.All(region => region.Faces.Count > 0));
        Assert.True((Fraction.Sum(diagram.Regions.Select(oracle.CheckRegion)) / 2).RoundsTo(diagram.Window.Area));
        Assert.All(diagram.Vertices, oracle.CheckVertex);
        Assert.All(diagram.Edges.Where(edge => edge.Index % 3 == 0), oracle.CheckEdge);
    }

    private Spot[] Corners(IEnumerable<Edge> ring) => [.. ring.Select(edge => vertices[edge.Source.Index])];

    private Fraction CheckRegion(Region region)
    {
        Assert.All(
            region.Boundary, edge => Assert.True(definition.IsCheapest(region.Sites, distances[edge.Source.Index])));
        if (region.Faces.Count > 0)
        {
            // The mean of the corners is strictly inside the label's convex cell, where only the tie rule has a say.
            Assert.Equal(definition.Best(definition.Distances(Spot.Mean(Corners(region.Boundary)))), region.Sites);
        }

        Fraction twiceArea = Fraction.Sum(region.Faces.Select(CheckFace));
        Assert.True((twiceArea / 2).RoundsTo(region.Area));
        return twiceArea;
    }

    private Fraction CheckFace(Face face)
    {
        Fraction[] areas = [.. face.Rings.Select(ring => Spot.TwiceArea(Corners(ring)))];
        Assert.Equal(areas.Select((_, ring) => ring == 0 ? 1 : -1), areas.Select(area => area.Sign));
        foreach (Spot probe in face.Rings.Skip(1).Select(hole => Spot.Mean(Corners(hole)[..2])))
        {
            Assert.Equal(face, face.Region.Faces.Where(other => probe.IsInside(Corners(other.Rings[0])))
                .MinBy(other => Spot.TwiceArea(Corners(other.Rings[0]))));
        }

        return Fraction.Sum(areas);
    }

    private void CheckVertex(Vertex vertex)
    {
        Spot exact = vertices[vertex.Index];
        Assert.True(exact.X.RoundsTo(vertex.Position.X) && exact.Y.RoundsTo(vertex.Position.Y));
        Assert.True(vertex.Degree >= 3 || Spot.AllOf(diagram.Window.Corners).Contains(exact));
        if (vertex.Index % 3 == 0)
        {
            BigInteger[] here = distances[vertex.Index];
            Assert.Equal(
                diagram.Regions.First(region => region.Faces.Count > 0 && definition.IsCheapest(region.Sites, here)),
                diagram.Locate(exact.ToExact()));
        }
    }

    private void CheckEdge(Edge edge)
    {
        Line line = Assert.IsType<Line>(edge.Curve);
        (Spot normal, Spot from, Spot to) =
            (new(line.A, line.B), vertices[edge.Source.Index], vertices[edge.Target.Index]);
        Assert.Equal(
            (0, 0, 1),
            ((normal.Dot(from) + line.C).Sign, (normal.Dot(to) + line.C).Sign, normal.Cross(to - from).Sign));
    }
}
