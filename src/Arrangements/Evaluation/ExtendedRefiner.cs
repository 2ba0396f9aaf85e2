namespace ExactVoronoi.Evaluation;

/// <summary>
/// Refines an isolated vertex by Newton's method with double-double residuals. Let J be the computed Jacobian at z, let
/// r = 2 |J^-1 F(z)|, and let q bound |I - J^-1 F'| within r of z. If q is below 1/2, then x - J^-1 F(x) is a
/// contraction of that disk into itself. So F has exactly one zero there, within q r of the next iterate.
/// </summary>
internal static class ExtendedRefiner
{
    private const int MostSteps = 5;

    /// <summary>
    /// Finds the vertex and an error bound. Fails if the curves are nearly tangent or a focus is too near.
    /// </summary>
    public static bool TryRefine(VertexDefinition.Isolated vertex, out RealPoint<DoubleDouble> point, out double error)
    {
        (ExtendedFunction first, ExtendedFunction second) = (new(vertex.First), new(vertex.Second));
        var origin = RealPoint<DoubleDouble>.From(vertex.Frame.Origin);
        var axis = RealPoint<DoubleDouble>.From(vertex.Frame.Direction);
        point = origin + axis.Compose(vertex.Guess.X, vertex.Guess.Y);
        error = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            if (Step(first.At(point), second.At(point), ref point, out error))
            {
                RealPoint<DoubleDouble> local = point - origin;
                double margin = error + (8 * DoubleDouble.Roundoff * (point.Size + origin.Size));
                return IsWithin(axis.Dot(local), margin, vertex.Box.MinX, vertex.Box.MaxX, vertex, alongX: true)
                    && IsWithin(axis.Cross(local), margin, vertex.Box.MinY, vertex.Box.MaxY, vertex, alongX: false);
            }
        }

        return false;
    }

    /// <summary>
    /// Takes one step. Returns true if the error bound is proved and about as small as rounding allows.
    /// </summary>
    private static bool Step(
        ExtendedFunction.Reading f, ExtendedFunction.Reading g, ref RealPoint<DoubleDouble> point, out double error)
    {
        double determinant = (f.Gradient.X * g.Gradient.Y) - (f.Gradient.Y * g.Gradient.X);
        point -= new RealPoint<DoubleDouble>(
            ((f.Value * g.Gradient.Y) - (g.Value * f.Gradient.Y)) / determinant,
            ((g.Value * f.Gradient.X) - (f.Value * g.Gradient.X)) / determinant);

        // The gains are the lengths of the columns of J^-1. Doubling the radius and the rounding error covers the
        // rounding of these bounds themselves.
        double gainF = g.Slope / Math.Abs(determinant), gainG = f.Slope / Math.Abs(determinant);
        double rounding = (gainF * f.ValueError) + (gainG * g.ValueError) + (DoubleDouble.Roundoff * point.Size);
        double radius = 2 * ((gainF * Math.Abs(f.Value)) + (gainG * Math.Abs(g.Value)) + rounding);
        double contraction = (gainF * f.GradientErrorWithin(radius)) + (gainG * g.GradientErrorWithin(radius));
        error = (contraction * radius) + (2 * rounding);
        return contraction < 1.0 / 16 && error <= 64 * rounding && double.IsFinite(error * determinant);
    }

    /// <summary>
    /// Whether the zero that was found is in the box's range on one axis. If the range is a single value, one of the
    /// curves must be the line on which the coordinate has that value.
    /// </summary>
    private static bool IsWithin(
        DoubleDouble value, double margin, double min, double max, VertexDefinition.Isolated vertex, bool alongX)
    {
        if (min < max)
        {
            return (value - min).High > margin && (max - value).High > margin;
        }

        RationalPoint start = vertex.Frame.ToGlobal(alongX ? new Point(min, 0) : new Point(0, min));
        RationalPoint direction = alongX ? vertex.Frame.Direction.Perpendicular : vertex.Frame.Direction;
        return (vertex.First as Line ?? vertex.Second as Line) is { } line
            && line.At(start).Sign == 0 && line.Normal.Dot(direction).Sign == 0;
    }
}
