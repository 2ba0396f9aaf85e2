namespace ExactVoronoi.Verification;

/// <summary>
/// Proves a straight-edged diagram correct, in exact arithmetic. A label wins on a convex set, so if it wins at all
/// vertices of a face, it wins in the whole face. By the tie rule these sets do not overlap, and by the diagram's
/// invariants the faces' boundaries add up to the window's. So each region is the whole of its label's set in the
/// window.
/// </summary>
internal sealed class StraightProof(Diagram diagram, RankDefinition definition)
{
    private readonly RationalPoint[] points = new RationalPoint[diagram.Vertices.Count];

    /// <summary>The position, in units, of a finite vertex that has passed.</summary>
    public RationalPoint this[Vertex vertex] => points[vertex.Index];

    public string? LabelFault(Region region)
    {
        string? whyNotAllowed = definition.WhyNotAllowed(region.Sites);
        if (whyNotAllowed is null && definition.ListsAllSites && region.Faces.Count == 0)
        {
            return null;
        }

        return FaultNames.OfLabel(region, whyNotAllowed)
            ?? (definition.EarlierEqual(region.Sites) is { } earlier ? FaultNames.OfTie(region, earlier) : null);
    }

    public string? VertexFault(Vertex vertex)
    {
        if (vertex.IsAtInfinity)
        {
            return null;
        }

        if (diagram.Embedding.DefineVertex(vertex.Index) is not VertexDefinition.Exact exact)
        {
            return $"{FaultNames.Of(vertex)} is not exact.";
        }

        points[vertex.Index] = exact.Point;
        return BetterClause(ProjectivePoint.At(exact.Point), vertex.Edges.Select(edge => edge.Left)) is { } better
            ? $"At {FaultNames.Of(vertex)}, {better}."
            : null;
    }

    public string? EdgeFault(Edge edge)
    {
        string? fault = diagram.Embedding.DefineEdge(edge.Index) is Line line && line.Normal != default
            ? BisectorFault(edge, line) ?? EndsFault(edge, line) ?? UnboundedFault(edge, line)
            : "is not on a line";
        return fault is null ? null : $"{FaultNames.Of(edge)} {fault}.";
    }

    /// <summary>The direction of an edge that passed.</summary>
    public RationalPoint Direction(Edge edge) =>
        (edge == diagram.Edges[edge.Index] ? 1 : -1) * Along((Line)diagram.Embedding.DefineEdge(edge.Index));

    /// <summary>
    /// A clause that names a label which is better at a point than that of one of the faces, or null.
    /// </summary>
    public string? BetterClause(ProjectivePoint point, IEnumerable<Face?> faces)
    {
        IReadOnlyList<int>? winner = null;
        foreach (Region region in faces.OfType<Face>().Select(face => face.Region))
        {
            if (definition.Better(region.Sites, point, winner) is { } better)
            {
                return $"{FaultNames.Label(better)} is better than {region}";
            }

            winner = region.Sites;
        }

        return null;
    }

    private static RationalPoint Along(Line line) => new(-line.Normal.Y, line.Normal.X);

    /// <summary>
    /// That an edge with only one face lies on a wall is among the diagram's invariants, and is not checked here.
    /// </summary>
    private string? BisectorFault(Edge edge, Line line)
    {
        if (edge is not { Left: { } left, Right: { } right })
        {
            return null;
        }

        (Point own, Point other) = definition.SeparatingSites(left.Region.Sites, right.Region.Sites);
        Line bisector = Line.Bisector(own, other);
        return own == other || !line.Coincides(bisector) ? "is not on the bisector of these labels"
            : line.Normal.Dot(bisector.Normal).Sign < 0 ? "has its two labels on the wrong sides"
            : null;
    }

    private string? EndsFault(Edge edge, Line line)
    {
        Vertex[] ends = [.. new[] { edge.Source, edge.Target }.Where(end => !end.IsAtInfinity)];
        if (ends.Where(end => line.At(this[end]).Sign != 0).ToArray() is [var stray, ..])
        {
            return $"does not pass through {FaultNames.Of(stray)}";
        }

        return ends.Length < 2 ? null : Advance(this[ends[0]], this[ends[1]]) switch
        {
            0 => "has no length",
            < 0 => "runs against its line",
            _ => null,
        };

        int Advance(RationalPoint from, RationalPoint to) => line.Normal.Y.Sign != 0
            ? line.Normal.Y.Sign * from.X.CompareTo(to.X)
            : line.Normal.X.Sign * to.Y.CompareTo(from.Y);
    }

    /// <summary>A convex set contains a ray if it contains its start and reaches infinity in its direction.</summary>
    private string? UnboundedFault(Edge edge, Line line)
    {
        (bool comes, bool goes) = (edge.Source.IsAtInfinity, edge.Target.IsAtInfinity);
        ProjectivePoint?[] needed =
        [
            comes ? ProjectivePoint.Toward(-1 * Along(line)) : null,
            goes ? ProjectivePoint.Toward(Along(line)) : null,
            comes && goes ? ProjectivePoint.At(-line.Offset / line.Normal.Dot(line.Normal) * line.Normal) : null,
        ];
        return needed.OfType<ProjectivePoint>().Select(point => BetterClause(point, [edge.Left, edge.Right]))
            .FirstOrDefault(better => better is not null) is { } found ? $"runs on to where {found}" : null;
    }
}
