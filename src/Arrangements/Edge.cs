using QuikGraph;

namespace ExactVoronoi;

/// <summary>
/// A directed stretch of one curve between two vertices. A handle: equal if it is the same edge of the same diagram
/// in the same direction, thread-safe, and unusable in its default value.
/// </summary>
public readonly record struct Edge : IEdge<Vertex>
{
    private readonly Diagram diagram;

    internal Edge(Diagram diagram, int halfEdge) => (this.diagram, HalfEdge) = (diagram, halfEdge);

    /// <summary>The position in <see cref="Diagram.Edges"/> of this edge or its twin.</summary>
    public int Index => HalfEdge >> 1;

    /// <summary>Where the edge starts. A closed curve starts and ends at one vertex of degree two.</summary>
    public Vertex Source => new(diagram, diagram.Dcel.Origin[HalfEdge]);

    /// <summary>Where the edge ends.</summary>
    public Vertex Target => Twin.Source;

    /// <summary>The same stretch in the other direction.</summary>
    public Edge Twin => new(diagram, Dcel.Twin(HalfEdge));

    /// <summary>The edge that follows this one around the face on its left.</summary>
    public Edge Next => new(diagram, diagram.Dcel.Next[HalfEdge]);

    /// <summary>
    /// The edge whose <see cref="Next"/> this one is. Finding it takes time in proportion to the source's degree.
    /// </summary>
    public Edge Previous
    {
        get
        {
            Edge arriving = Twin;
            while (arriving.Next != this)
            {
                arriving = arriving.Next.Twin;
            }

            return arriving;
        }
    }

    /// <summary>The face on the left, or null if that side is outside the window.</summary>
    public Face? Left => diagram.Dcel.Face[HalfEdge] is >= 0 and var face ? new Face(diagram, face) : null;

    /// <summary>The face on the right, or null if that side is outside the window.</summary>
    public Face? Right => Twin.Left;

    /// <summary>Whether the edge is part of the window's outline.</summary>
    public bool IsOutline => Left is null || Right is null;

    /// <summary>The exact curve, directed as this edge is.</summary>
    public Curve Curve
    {
        get
        {
            Curve curve = diagram.Embedding.DefineEdge(Index).Scaled(diagram.Sites.Scale.Unit);
            return IsReversed ? curve.Reversed() : curve;
        }
    }

    /// <summary>The length along the curve, to 1e-9 relative. Infinite if the edge runs to infinity.</summary>
    public double Length => diagram.Evaluator.Length(Index);

    /// <summary>
    /// An estimate of how far the <see cref="Length"/> may be off. It exceeds 1e-9 of the length only if precision or
    /// the limits on work ran out.
    /// </summary>
    public double LengthError => diagram.Evaluator.LengthError(Index);

    internal int HalfEdge { get; }

    private bool IsReversed => (HalfEdge & 1) != 0;

    /// <summary>
    /// A point of the true curve, to rounding. The parameter runs from 0 at the source to 1 at the target, and is
    /// not proportional to length.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is not between 0 and 1.</exception>
    /// <exception cref="InvalidOperationException">The edge runs to infinity.</exception>
    /// <exception cref="ArithmeticException">Even 768 bits do not place the point on the curve.</exception>
    public Point PointAt(double parameter) => diagram.Evaluator.ArcOf(Index).At(Directed(parameter));

    /// <summary>The unit vector of travel at <see cref="PointAt"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is not between 0 and 1.</exception>
    /// <exception cref="InvalidOperationException">The edge is curved and runs to infinity.</exception>
    public Point TangentAt(double parameter)
    {
        Point tangent = diagram.Evaluator.ArcOf(Index).Tangent(Directed(parameter));
        return IsReversed ? new Point(-tangent.X, -tangent.Y) : tangent;
    }

    /// <summary>
    /// The edge as a polyline from its source to its target, through points of the true curve. Its twin gives the same
    /// points in reverse. Each edge is drawn by itself, so the polylines of two very close edges may cross: for
    /// polygons that are sure to be valid, use <see cref="Diagram.Flatten(double, CancellationToken)"/>.
    /// </summary>
    /// <param name="tolerance">
    /// How far a segment may stray from the curve. It counts as at least a billionth of the edge's length.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive and finite.</exception>
    /// <exception cref="InvalidOperationException">The edge runs to infinity.</exception>
    public IReadOnlyList<Point> Flatten(double tolerance)
    {
        const double FinestShare = 1e-9;
        Require.Tolerance(tolerance);
        Arc arc = diagram.Evaluator.ArcOf(Index);
        List<Point> points =
            arc.Sample(Math.Max(tolerance, arc.IsStraight ? 0 : FinestShare * Length)).ConvertAll(arc.At);
        if (IsReversed)
        {
            points.Reverse();
        }

        return points.AsReadOnly();
    }

    /// <summary>The index and the direction.</summary>
    public override string ToString() => IsReversed ? $"Edge {Index}, reversed" : $"Edge {Index}";

    private double Directed(double parameter) => parameter is >= 0 and <= 1
        ? IsReversed ? 1 - parameter : parameter
        : throw new ArgumentOutOfRangeException(nameof(parameter), parameter, "The parameter must be between 0 and 1.");
}
