using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Arranging;

/// <summary>Checks an arrangement in a bounded window against the definitions of its curves, in fixed point.</summary>
internal sealed class ArrangementOracle(Arrangement arrangement)
{
    private static readonly double[] Fractions = [1e-25, 0.37, 0.81];

    private readonly Func<Dot, Fixed>[] functions =
        [.. arrangement.Curves.Select(piece => Dot.FunctionOf(piece.Curve))];
    private readonly Dot[] vertices = [.. arrangement.Vertices.Select(Dot.Of)];

    public void Check()
    {
        arrangement.CheckInvariants();
        Assert.All(arrangement.Faces, face => Assert.True(face.Area > 0));
        Assert.Equal(1, arrangement.Faces.Sum(face => face.Area) / arrangement.Window.Area, 1e-9);
        Assert.All(arrangement.Vertices, CheckVertex);
        Assert.All(arrangement.Edges, CheckEdge);
        Assert.All(arrangement.Faces, CheckFace);
    }

    private Dot Beside(Edge edge, double fraction, double gap) =>
        Dot.Beside(edge.Curve, vertices[edge.Source.Index], vertices[edge.Target.Index], fraction, gap);

    private IEnumerable<int> CurvesAt(Dot point) => Enumerable.Range(0, functions.Length).Where(i =>
        Dot.SignOf(functions[i](point)) == 0 && point.IsWithinEndsOf(arrangement.Curves[i]));

    /// <summary>No other vertex is at its place, and every curve through it has an edge there.</summary>
    private void CheckVertex(Vertex vertex)
    {
        Dot point = vertices[vertex.Index];
        Assert.Single(vertices, other => Dot.SignOf(other.X - point.X) == 0 && Dot.SignOf(other.Y - point.Y) == 0);
        HashSet<int> listed = [.. vertex.Edges.SelectMany(arrangement.CurvesOf)], through = [.. CurvesAt(point)];
        Assert.True(vertex.IsOnOutline ? listed.IsSubsetOf(through) : listed.SetEquals(through));
    }

    private void CheckEdge(Edge edge) => Assert.Equal(CurvesAt(Beside(edge, 0.37, 0)), arrangement.CurvesOf(edge));

    /// <summary>All around its boundary a face is on the same side of each whole curve, and is found there.</summary>
    private void CheckFace(Face face)
    {
        int[] whole = [.. Enumerable.Range(0, functions.Length)
            .Where(i => arrangement.Curves[i] is { RootStart: null, RootEnd: null })];
        Assert.Single(face.Boundary
            .SelectMany(edge => Fractions.Select(fraction => Beside(edge, fraction, 1e-105)))
            .Select(point => string.Concat(whole.Select(i => functions[i](point).Sign)))
            .Distinct());
        Assert.All(face.Rings, ring =>
            Assert.Equal(face, arrangement.Locate(Beside(ring[0], 0.37, 1e-60).ToExact()).Face));
    }
}
