using ExactVoronoi.Arranging;
using QuikGraph;

namespace ExactVoronoi;

/// <summary>
/// A window divided by lines, segments, rays and hyperbola branches. The topology is exact, with no tolerance and
/// nothing merged, also where curves overlap, touch or meet in one point. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// It also takes parabolas and the pieces of a <see cref="Polyline"/>, each of which counts as one curve. A dangling
/// edge has the same face on both sides. A component that touches nothing is a hole of the face around it. What lies
/// outside the window is left out, even if it touches the outline.
/// </remarks>
public sealed class Arrangement
{
    /// <summary>The most curves in one arrangement. Its size can grow with the square of their number.</summary>
    public const int MaxCurves = 1000;

    private readonly Diagram diagram;
    private readonly ArrangementEmbedding embedding;

    private Arrangement(CurvePiece[] curves, Window window, ProgressMeter progress, CancellationToken token)
    {
        (Dcel dcel, embedding) = ArrangementEmbedding.Build(curves, window, progress, token);
        diagram = new Diagram(PointSet.From([]), window, dcel, embedding, new Certificate([]));
        (Curves, Adjacency) = (curves.AsReadOnly(), new FaceGraph(diagram));
    }

    /// <summary>The curves, in input order.</summary>
    public IReadOnlyList<CurvePiece> Curves { get; }

    /// <summary>The area that the curves divide.</summary>
    public Window Window => diagram.Window;

    /// <summary>
    /// The faces. Each is the only face of its <see cref="Face.Region"/>, which has no sites. An edge with the same
    /// face on both sides is in its boundary, and in its perimeter, twice.
    /// </summary>
    public IReadOnlyList<Face> Faces => diagram.Faces;

    /// <summary>
    /// Every edge once, those of the window's outline included. Overlapping curves share their edges.
    /// </summary>
    public IReadOnlyList<Edge> Edges => diagram.Edges;

    /// <summary>
    /// The points where edges of different curves meet or a piece ends, the window's corners, and the vertex at
    /// infinity if an edge runs there.
    /// </summary>
    public IReadOnlyList<Vertex> Vertices => diagram.Vertices;

    /// <summary>
    /// The faces as a QuikGraph graph, with one edge, from the smaller index to the larger, for each two different
    /// faces that share a boundary. No copy.
    /// </summary>
    public IUndirectedGraph<Face, SEquatableEdge<Face>> Adjacency { get; }

    /// <inheritdoc cref="Diagram.EdgeGraph"/>
    public IUndirectedGraph<Vertex, Edge> EdgeGraph => diagram.EdgeGraph;

    /// <summary>Divides a window, or <see cref="Window.Plane"/>, by curves.</summary>
    /// <param name="curves">
    /// Lines and branches, which convert to pieces, segments and rays, and <see cref="Polyline.Pieces"/>.
    /// </param>
    /// <param name="window">The area to divide. What lies outside it is left out.</param>
    /// <param name="progress">Receives the finished share of the work, rising from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">
    /// There are more than <see cref="MaxCurves"/>, or one is null or a <see cref="FourFocusCurve"/>.
    /// </exception>
    /// <exception cref="ArithmeticException">
    /// Curves touch or meet in one point, or very nearly, and the proof has more than ten independent square roots
    /// and grows too long.
    /// </exception>
    public static Arrangement Build(
        IEnumerable<CurvePiece> curves,
        Window window,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(curves);
        ArgumentNullException.ThrowIfNull(window);
        CurvePiece[] pieces = [.. curves.Take(MaxCurves + 1)];
        if (pieces.Length > MaxCurves)
        {
            throw new ArgumentException($"An arrangement takes at most {MaxCurves} curves.", nameof(curves));
        }

        if (Array.FindIndex(
            pieces, piece => piece is null || CurveTraits.Of(piece.Curve).NewCarrier() is null) is >= 0 and var bad)
        {
            throw new ArgumentException(
                $"Curve {bad} is {(pieces[bad] is { } piece ? $"a {piece.Curve.GetType().Name}" : "null")}. "
                + "An arrangement takes lines, segments, rays, hyperbola branches and parabolas.",
                nameof(curves));
        }

        return new Arrangement(pieces, window, new ProgressMeter(progress), cancellationToken);
    }

    /// <summary>
    /// The indices of the <see cref="Curves"/> that an edge lies on, in rising order. An edge of the outline may have
    /// none.
    /// </summary>
    /// <exception cref="ArgumentException">The edge belongs to something else.</exception>
    public IReadOnlyList<int> CurvesOf(Edge edge) => EdgeGraph.ContainsEdge(edge)
        ? embedding.SourcesOf(edge.Index).AsReadOnly()
        : throw new ArgumentException("The edge is not one of this arrangement.", nameof(edge));

    /// <summary>
    /// The face, edge or vertex at a point, exactly. The time is about linear in the number of curves.
    /// </summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public PointLocation Locate(Point point) => Locate(ExactPoint.From(point));

    /// <summary>
    /// The face, edge or vertex at a point, exactly. The time is about linear in the number of curves.
    /// </summary>
    public PointLocation Locate(ExactPoint point) => !Window.Contains(point.Value)
        ? default
        : embedding.Find(point.Value) switch
        {
            { Vertex: >= 0 and var vertex } => new PointLocation { Vertex = Vertices[vertex] },
            { Edge: >= 0 and var edge } => new PointLocation { Edge = Edges[edge] },
            var place => new PointLocation { Face = Faces[place.Face] },
        };

    /// <inheritdoc cref="Diagram.CheckInvariants"/>
    public void CheckInvariants() => diagram.CheckInvariants();
}
