using ExactVoronoi.Algebra;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Tests.Measuring;

/// <summary>One face made by hand: a counterclockwise ring in which edge i runs from vertex i to the next.</summary>
internal sealed class Figure : Embedding
{
    private readonly List<(VertexDefinition Source, Curve Curve, ArcEnclosure[] Enclosures)> sides = [];

    public static VertexDefinition At(double x, double y) => new VertexDefinition.Exact(new Point(x, y));

    public static Line Vertical(Rational x) => new(new RationalPoint(1, 0), -x);

    public static Line Horizontal(Rational y) => new(new RationalPoint(0, -1), y);

    public static VertexDefinition Crossing(Curve first, Curve second, Box box, Frame? frame = null) =>
        new VertexDefinition.Isolated(first, second, frame ?? Frame.Identity, box, box.Center);

    public static ArcEnclosure Piece(Box box, MonotoneKind shape, Box? exit = null, Frame? frame = null) =>
        new(frame ?? Frame.Identity, box, shape, exit is null ? null : frame ?? Frame.Identity, exit ?? default);

    /// <summary>The four-focus curve with these foci through a point.</summary>
    public static FourFocusCurve Through(RationalPoint point, Point a, Point b, Point c, Point d) =>
        new(a, b, c, d, point.DistanceTo(a) + point.DistanceTo(b) - point.DistanceTo(c) - point.DistanceTo(d));

    public static Figure Polygon(params RationalPoint[] corners) => corners.Index().Aggregate(
        new Figure(),
        (figure, corner) => figure.Add(
            new VertexDefinition.Exact(corner.Item),
            Line.Through(corner.Item, corners[(corner.Index + 1) % corners.Length])));

    public Figure Add(VertexDefinition source, Curve curve, params ArcEnclosure[] enclosures)
    {
        sides.Add((source, curve, enclosures));
        return this;
    }

    public Diagram ToDiagram(int places = 0)
    {
        int count = sides.Count;
        int[] Halves(Func<int, int> even, Func<int, int> odd) =>
            [.. Enumerable.Range(0, count).SelectMany(i => new[] { even(i), odd(i) })];
        var dcel = new Dcel
        {
            Origin = Halves(i => i, i => (i + 1) % count),
            Next = Halves(i => 2 * ((i + 1) % count), i => (2 * ((i + count - 1) % count)) + 1),
            Face = Halves(_ => 0, _ => Dcel.Outside),
            Leaving = [.. Enumerable.Range(0, count).Select(i => 2 * i)],
            RingEdge = [0],
            FirstRing = [0, 1],
            Region = [0],
            FirstFace = [0, 1],
            Labels = [0],
            LabelSize = 1,
        };
        var sites = new PointSet([default], new DecimalScale(places));
        return new Diagram(sites, Window.Rectangle(0.0, 0, 1, 1), dcel, this, new Certificate([]));
    }

    public override VertexDefinition DefineVertex(int vertex) => sides[vertex].Source;

    public override Curve DefineEdge(int edge) => sides[edge].Curve;

    public override IReadOnlyList<ArcEnclosure> Enclosures(int edge) => sides[edge].Enclosures;

    public override int Locate(RationalPoint point) => 0;
}
