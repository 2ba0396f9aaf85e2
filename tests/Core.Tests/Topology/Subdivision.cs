using ExactVoronoi.Algebra;
using ExactVoronoi.Arcs;
using ExactVoronoi.Flattening;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Tests.Topology;

/// <summary>A DCEL that a test spells out. The outline may not pass through a vertex twice.</summary>
internal sealed class Subdivision
{
    private readonly List<Point> positions = [];
    private readonly List<int> origins = [];
    private readonly List<Arc?> arcs = [];
    private readonly List<(int Region, int[][] Rings)> faces = [];

    /// <summary>How far the points inside curved edges jitter about their paths.</summary>
    public double Roughness { get; set; }

    public int Vertex(Point position)
    {
        positions.Add(position);
        return positions.Count - 1;
    }

    /// <summary>Returns the half-edge from the first vertex to the second. That number plus one runs back.</summary>
    public int Edge(int from, int to, Func<double, Point>? path = null)
    {
        origins.AddRange([from, to]);
        arcs.Add(path is null ? null : new PathArc(positions[from], positions[to], t => Roughen(path(t), t)));
        return origins.Count - 2;
    }

    /// <summary>Faces must come in the order of their regions.</summary>
    public void Face(int region, params int[][] rings) => faces.Add((region, rings));

    public FlattenInput ToFlattenInput() =>
        new(ToDcel(), Box.Around([.. positions]), v => positions[v], edge => arcs[edge]);

    public Diagram ToDiagram(Window window, Dcel? dcel = null) => new(
        PointSet.From(new Point[faces[^1].Region + 1]), window, dcel ?? ToDcel(), new Lines(this), new Certificate([]));

    public Dcel ToDcel()
    {
        int[] next = new int[origins.Count], faceOf = new int[origins.Count], leaving = new int[positions.Count];
        Array.Fill(faceOf, Dcel.Outside);
        List<int> firstRing = [0];
        foreach ((_, int[][] rings) in faces)
        {
            foreach ((int side, int following) in rings.SelectMany(ring => ring.Zip([.. ring[1..], ring[0]])))
            {
                (next[side], faceOf[side], leaving[origins[side]]) = (following, firstRing.Count - 1, side);
            }

            firstRing.Add(firstRing[^1] + rings.Length);
        }

        Dictionary<int, int> outside = Enumerable.Range(0, origins.Count)
            .Where(side => faceOf[side] == Dcel.Outside).ToDictionary(side => origins[side]);
        foreach (int side in outside.Values)
        {
            next[side] = outside[origins[side ^ 1]];
        }

        int[] regions = [.. faces.Select(face => face.Region)];
        return new Dcel
        {
            Origin = [.. origins],
            Next = next,
            Face = faceOf,
            Leaving = leaving,
            RingEdge = [.. faces.SelectMany(face => face.Rings).Select(ring => ring[0])],
            FirstRing = [.. firstRing],
            Region = regions,
            FirstFace = [.. Enumerable.Range(0, regions.Length + 1)
                .Where(face => face == 0 || face == regions.Length || regions[face] != regions[face - 1])],
            Labels = [.. regions.Distinct()],
            LabelSize = 1,
        };
    }

    private Point Roughen(Point point, double parameter) =>
        Roughness == 0 ? point : point with { Y = point.Y + (Roughness * Math.Sin(1e17 * parameter)) };

    private sealed class PathArc(Point start, Point end, Func<double, Point> path) : Arc
    {
        public override bool IsStraight => false;

        public override Point At(double parameter) => parameter == 0 ? start : parameter == 1 ? end : path(parameter);

        public override Point Tangent(double parameter) => throw new NotSupportedException();

        public override List<double> Sample(double tolerance) => [0, .. Ends(0, 1, tolerance)];

        private List<double> Ends(double from, double to, double tolerance)
        {
            (Point a, Point b) = (At(from), At(to));
            var chord = new NetTopologySuite.Geometries.LineSegment(0, 0, b.X - a.X, b.Y - a.Y);
            bool fits = Enumerable.Range(1, 7).Select(i => At(from + (i * (to - from) / 8)))
                .All(point => chord.Distance(new NetTopologySuite.Geometries.Coordinate(point.X - a.X, point.Y - a.Y))
                    <= 0.9 * tolerance);
            return fits ? [to] : [.. Ends(from, (from + to) / 2, tolerance), .. Ends((from + to) / 2, to, tolerance)];
        }
    }

    private sealed class Lines(Subdivision owner) : Embedding
    {
        public override VertexDefinition DefineVertex(int vertex) =>
            new VertexDefinition.Exact(owner.positions[vertex]);

        public override Curve DefineEdge(int edge) =>
            Line.Through(owner.positions[owner.origins[2 * edge]], owner.positions[owner.origins[(2 * edge) + 1]]);

        public override int Locate(RationalPoint point) => throw new NotSupportedException();
    }
}
