namespace ExactVoronoi.Tests.Arranging;

/// <summary>A diagram made the slow way: the arrangement of all bisectors, with faces of one label merged.</summary>
internal sealed class MergedArrangement
{
    private readonly Arrangement arrangement;
    private readonly string[] labels;
    private readonly Point[] corners;

    public MergedArrangement(Point[] sites, Model model, string? classes, Point[][][] polygons)
    {
        var oracle = new LabelOracle(sites, model, classes);
        IEnumerable<CurvePiece> bisectors = oracle.Labels.SelectMany((first, i) => oracle.Labels.Skip(i + 1)
            .SelectMany(second => Bisector.Between(sites, model, first, second).Pieces));
        arrangement = Arrangement.Build(bisectors, Window.FromPolygons(polygons));
        arrangement.CheckInvariants();
        corners = [.. polygons.SelectMany(rings => rings.SelectMany(ring => ring))];

        Dictionary<Vertex, Dot> known = [];
        Dot At(Vertex vertex) => known.TryGetValue(vertex, out Dot dot) ? dot : known[vertex] = Dot.Of(vertex);
        labels =
        [
            .. from face in arrangement.Faces
               let edge = face.Rings[0][0]
               select Name(oracle.Best(Dot.Beside(edge.Curve, At(edge.Source), At(edge.Target), 0.37, 1e-70))),
        ];
    }

    /// <summary>Areas must always agree, and the rest unless the builder reports that it merged features.</summary>
    public void AssertEquals(Diagram diagram)
    {
        ILookup<string, Face> faces = arrangement.Faces.ToLookup(face => labels[face.Index]);
        double error = diagram.Certificate.Unresolved.Sum(spot => spot.Size) * diagram.Window.Bounds.Diagonal;
        Assert.All(diagram.Regions, region => Assert.Equal(
            faces[Name(region.Sites)].Sum(face => face.Area), region.Area, (2e-9 * region.Area) + error));
        if (diagram.Certificate.Unresolved.Count > 0)
        {
            return;
        }

        Assert.Equal(MergedFaces().Order(), diagram.Faces.Select(face => Name(face.Region.Sites)).Order());
        Assert.Equal(
            arrangement.Vertices.Where(Remains).Select(vertex => (vertex.Position.X, vertex.Position.Y)).Order(),
            diagram.Vertices.Select(vertex => (vertex.Position.X, vertex.Position.Y)).Order());

        // Each half-edge of the merged diagram leaves a vertex that remains.
        Assert.Equal(
            arrangement.Vertices.Where(Remains).SelectMany(vertex => vertex.Edges).Where(Divides)
                .Select(edge => $"{edge.Source.Position} {LabelOf(edge.Left)} | {LabelOf(edge.Right)}").Order(),
            diagram.Vertices.SelectMany(vertex => vertex.Edges)
                .Select(edge => $"{edge.Source.Position} {NameOf(edge.Left)} | {NameOf(edge.Right)}").Order());
    }

    private static string Name(IEnumerable<int>? label) => label is null ? "outside" : string.Join('-', label);

    private static string NameOf(Face? face) => Name(face?.Region.Sites);

    private string LabelOf(Face? face) => face is { Index: var index } ? labels[index] : Name(null);

    private bool Divides(Edge edge) => LabelOf(edge.Left) != LabelOf(edge.Right);

    private bool Remains(Vertex vertex) => vertex.Edges.Count(Divides) > 2
        || (vertex.TryGetExactPosition(out ExactPoint point) && corners.Select(ExactPoint.From).Contains(point));

    /// <summary>The label of each group of faces that edges within one label join.</summary>
    private IEnumerable<string> MergedFaces()
    {
        HashSet<Face> seen = [];
        foreach (Face first in arrangement.Faces.Where(seen.Add))
        {
            for (Stack<Face> pending = new([first]); pending.TryPop(out Face face);)
            {
                foreach (Edge edge in face.Boundary.Where(edge => !Divides(edge) && seen.Add(edge.Right!.Value)))
                {
                    pending.Push(edge.Right!.Value);
                }
            }

            yield return labels[first.Index];
        }
    }
}
