using ExactVoronoi.Algebra;
using ExactVoronoi.Subdivisions;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Overlays;

/// <summary>
/// The edges of one or two straight-edged diagrams of one window, cut so that they meet only at their ends. Each wall
/// knows which half-edge of each diagram it lies on.
/// </summary>
internal sealed class WallGraph
{
    private const int None = -1;

    private readonly Diagram[] layers;
    private readonly Dictionary<RationalPoint, int> cornerAt = [];
    private readonly List<RationalPoint> corners = [];
    private readonly Dictionary<(int, int), int> wallBetween = [];
    private readonly List<(int From, int To)> walls = [];
    private readonly List<int> halfEdges = [];
    private readonly List<bool> inner = [];

    /// <param name="layers">The diagrams.</param>
    /// <param name="scale">The units to work in.</param>
    /// <param name="cancellation">Stops the work.</param>
    public WallGraph(Diagram[] layers, DecimalScale scale, CancellationToken cancellation)
    {
        this.layers = layers;
        Segment[] segments = [.. layers.SelectMany((layer, index) => SegmentsOf(layer, index, scale))];
        if (layers.Length > 1)
        {
            CutAtEachOther(segments, cancellation);
        }

        foreach (Segment segment in segments)
        {
            cancellation.ThrowIfCancellationRequested();
            RationalPoint step = segment.To - segment.From;
            int[] stops =
                [.. segment.Cuts.OrderBy(step.Dot).Prepend(segment.From).Append(segment.To).Distinct()
                    .Select(CornerAt)];
            for (int i = 1; i < stops.Length; i++)
            {
                AddWall(stops[i - 1], stops[i], segment);
            }
        }

        Outline = new Outline([.. corners], [.. walls], [.. inner]);
    }

    public Outline Outline { get; }

    /// <summary>The region of a layer on one side of a wall, or null if the wall is no edge of that layer.</summary>
    public int? RegionBeside(int wall, bool left, int layer) =>
        halfEdges[(wall * layers.Length) + layer] is not None and var halfEdge
            ? layers[layer].Dcel.RegionOf(left ? halfEdge : Dcel.Twin(halfEdge))
            : null;

    private static IEnumerable<Segment> SegmentsOf(Diagram layer, int index, DecimalScale scale)
    {
        Dcel dcel = layer.Dcel;
        RationalPoint[] points =
        [
            .. Enumerable.Range(0, dcel.VertexCount)
                .Select(vertex =>
                    scale.ToUnits(
                        layer.Sites.Scale.ToWorld(
                            ((VertexDefinition.Exact)layer.Embedding.DefineVertex(vertex)).Point))),
        ];
        return Enumerable.Range(0, dcel.EdgeCount)
            .Select(edge => dcel.Face[2 * edge] == Dcel.Outside ? (2 * edge) + 1 : 2 * edge)
            .Select(halfEdge =>
                new Segment(points[dcel.Origin[halfEdge]], points[dcel.Origin[Dcel.Twin(halfEdge)]], index, halfEdge));
    }

    /// <summary>
    /// A sweep over boxes. Rounding keeps the order of coordinates, so rounded boxes miss no contact.
    /// </summary>
    private static void CutAtEachOther(Segment[] segments, CancellationToken cancellation)
    {
        List<Segment>[] active = [[], []];
        foreach (Segment segment in segments.OrderBy(segment => segment.Box.MinX))
        {
            cancellation.ThrowIfCancellationRequested();
            List<Segment> others = active[1 - segment.Layer];
            others.RemoveAll(other => other.Box.MaxX < segment.Box.MinX);
            foreach (Segment other in others.Where(other =>
                other.Box.MinY <= segment.Box.MaxY && segment.Box.MinY <= other.Box.MaxY))
            {
                segment.CutBy(other);
                other.CutBy(segment);
            }

            active[segment.Layer].Add(segment);
        }
    }

    private int CornerAt(RationalPoint point)
    {
        if (cornerAt.TryAdd(point, corners.Count))
        {
            corners.Add(point);
        }

        return cornerAt[point];
    }

    private void AddWall(int from, int to, Segment segment)
    {
        (int, int) ends = (Math.Min(from, to), Math.Max(from, to));
        if (wallBetween.TryAdd(ends, walls.Count))
        {
            walls.Add((from, to));
            inner.Add(layers[segment.Layer].Dcel.Face[Dcel.Twin(segment.HalfEdge)] != Dcel.Outside);
            halfEdges.AddRange(Enumerable.Repeat(None, layers.Length));
        }

        int wall = wallBetween[ends];
        halfEdges[(wall * layers.Length) + segment.Layer] = walls[wall].From == from ? segment.HalfEdge
            : Dcel.Twin(segment.HalfEdge);
    }

    private sealed record Segment(RationalPoint From, RationalPoint To, int Layer, int HalfEdge)
    {
        public Box Box { get; } = Box.Around([From.ToPoint(), To.ToPoint()]);

        /// <summary>The points strictly between the ends where another segment crosses, touches or ends.</summary>
        public List<RationalPoint> Cuts { get; } = [];

        private Line Line => field ??= Line.Through(From, To);

        public void CutBy(Segment other)
        {
            (int fromSide, int toSide) = (Line.At(other.From).Sign, Line.At(other.To).Sign);
            RationalPoint[] contacts = fromSide == 0 && toSide == 0 ? [other.From, other.To]
                : fromSide == toSide ? []
                : [LineCrossing.Of(Line, other.Line)];
            Cuts.AddRange(contacts.Where(point => (point - From).Dot(point - To).Sign < 0));
        }
    }
}
