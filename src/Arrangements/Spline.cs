namespace ExactVoronoi;

/// <summary>
/// An edge as a clamped NURBS curve, the form that CAD programs take. It is a chain of Bezier spans: span i has the
/// control points from i times the degree on, and the parameters i to i + 1. Immutable and thread-safe.
/// </summary>
public sealed class Spline
{
    private Spline(int degree, List<(Point Point, double Weight)> controls)
    {
        Degree = degree;
        ControlPoints = controls.ConvertAll(control => control.Point).AsReadOnly();
        Weights = controls.ConvertAll(control => control.Weight).AsReadOnly();
        int spans = (controls.Count - 1) / degree;
        IEnumerable<double> inner =
            Enumerable.Range(0, spans + 1).SelectMany(i => Enumerable.Repeat((double)i, degree));
        Knots = Array.AsReadOnly<double>([0, .. inner, spans]);
    }

    /// <summary>
    /// 1 for a line and 2 for a conic, which are exact to rounding, and 3 for a fit to any other curve.
    /// </summary>
    public int Degree { get; }

    /// <summary>From the edge's source to its target.</summary>
    public IReadOnlyList<Point> ControlPoints { get; }

    /// <summary>One for each control point. They are all 1 unless the curve is a hyperbola.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <summary>
    /// The full vector, as in DXF: the degree and one more than there are control points.
    /// </summary>
    public IReadOnlyList<double> Knots { get; }

    internal CurveKind Kind { get; private init; }

    /// <summary>
    /// The spline of an edge. A conic is off the true curve by a few roundings of the largest coordinate of its points
    /// and foci, however thin it is.
    /// </summary>
    /// <param name="edge">The edge.</param>
    /// <param name="tolerance">
    /// How far a cubic may stray from its curve, judged by samples. It counts as at least 1e-13 of the coordinates.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive and finite.</exception>
    /// <exception cref="ArgumentException">The edge is a ray or a whole line.</exception>
    public static Spline Of(Edge edge, double tolerance)
    {
        Require.Tolerance(tolerance);
        if (edge.Source.IsAtInfinity || edge.Target.IsAtInfinity)
        {
            throw new ArgumentException("An edge that runs to infinity has no spline.", nameof(edge));
        }

        var path = new EdgePath(edge.Source.Position, edge.Target.Position, edge.PointAt, edge.TangentAt);
        var curve = CurveTraits.Of(edge.Curve);
        (int degree, List<(Point, double)> controls) = curve.SplineOf(path, tolerance);
        return new Spline(degree, controls) { Kind = curve.Kind };
    }
}
