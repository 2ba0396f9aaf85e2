using Vector = ExactVoronoi.RealPoint<ExactVoronoi.Numerics.Binary64>;

namespace ExactVoronoi.Arcs;

/// <summary>
/// Writes edges on a hyperbola as rational quadratic Bezier spans. About its center the branch is (a cosh t, b sinh t).
/// For t from m - h to m + h, the middle control point has the weight cosh h. It is the chord's midpoint, moved toward
/// the center by the fraction tanh^2 h.
/// </summary>
internal sealed class ConicSpans
{
    /// <summary>The most that e^t grows within a span, which keeps the weights below 1.6.</summary>
    private const double Growth = 8;

    private readonly Vector center, axis;
    private readonly double a, b;

    public ConicSpans(Hyperbola branch)
    {
        // 4 b^2 = (width - 2a) (width + 2a), and on a thin branch one factor cancels unless it is taken exactly.
        RootSum width = branch.Left.DistanceTo(branch.Right);
        a = branch.Difference.ToDouble() / 2;
        b = Math.Sqrt((width - branch.Difference).ToDouble()) * Math.Sqrt((width + branch.Difference).ToDouble()) / 2;
        center = VectorOf((new Rational(1, 2) * (branch.Left + branch.Right)).ToPoint());
        axis = 1 / width.ToDouble() * VectorOf((branch.Right - branch.Left).ToPoint());
    }

    public static Vector VectorOf(Point point) => new(point.X, point.Y);

    /// <summary>The control points and weights. A span ends at the apex, so that none doubles back.</summary>
    public List<(Point, double)> Of(EdgePath edge)
    {
        (double from, double last) = (Locate(edge, 0), Locate(edge, 1));
        List<(Point Point, double Weight)> controls = [(edge.Source, 1)];
        while (true)
        {
            double goal = from < 1 && last > 1 ? 1 : last, to = goal > Growth * from ? Growth / 2 * from : goal;
            bool isLast = !(to < last);
            Point end = isLast ? edge.Target : At(to);
            Vector middle = 0.5 * (VectorOf(controls[^1].Point) + VectorOf(end));
            double tanh = (to - from) / (to + from), cosh = (to + from) / (2 * Math.Sqrt(to) * Math.Sqrt(from));
            controls.Add(((middle - (tanh * tanh * (middle - center))).ToPoint(), Math.Max(1, cosh)));
            controls.Add((end, 1));
            if (isLast)
            {
                return controls;
            }

            from = to;
        }
    }

    private Point At(double exp) =>
        (center + axis.Compose(a * (exp + (1 / exp)) / 2, b * (exp - (1 / exp)) / 2)).ToPoint();

    /// <summary>
    /// The e^t of an end, from the coordinate along which the curve runs there, so that the rounding of the position
    /// is not magnified. On a thin branch only the tangent tells the two arms apart.
    /// </summary>
    private double Locate(EdgePath edge, double parameter)
    {
        Vector offset = VectorOf(edge.PointAt(parameter)) - center;
        Vector tangent = VectorOf(edge.TangentAt(parameter));
        (double along, double across) = (axis.Dot(tangent).ToDouble(), axis.Cross(tangent).ToDouble());
        double sinh = axis.Cross(offset).ToDouble() / b, size = Math.Abs(a);
        if (Math.Abs(along) > Math.Abs(across) && size > b)
        {
            double cosh = Math.Max(1, axis.Dot(offset).ToDouble() / a);
            sinh = Math.CopySign(Math.Sqrt((cosh - 1) * (cosh + 1)), a * along);
        }
        else if (size > 2 * b)
        {
            // The tangent is nearer to the cross axis only where |a tanh t| is at most b.
            double limit = b / Math.Sqrt((size - b) * (size + b));
            sinh = Math.Clamp(sinh, -limit, limit);
        }

        double larger = Math.Abs(sinh) + Math.Sqrt(1 + (sinh * sinh));
        return sinh < 0 ? 1 / larger : larger;
    }
}
