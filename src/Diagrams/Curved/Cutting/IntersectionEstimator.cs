namespace ExactVoronoi.Curved;

/// <summary>Estimates where two curves intersect, by Newton's method. No proof depends on the estimate.</summary>
internal sealed class IntersectionEstimator(RouteCandidates candidates)
{
    /// <summary>The estimate after some steps from the box's center, kept inside the box.</summary>
    public Point Estimate(Equation first, Equation second, int steps)
    {
        CenteredBox box = candidates.Box;
        var point = new Point(box.X, box.Y);
        for (int step = 0; step < steps; step++)
        {
            (double g, double gx, double gy) = Evaluate(first, point);
            (double h, double hx, double hy) = Evaluate(second, point);
            double inverse = 1 / ((gx * hy) - (gy * hx));
            (double x, double y) =
                (point.X - (((g * hy) - (h * gy)) * inverse), point.Y - (((h * gx) - (g * hx)) * inverse));
            if (double.IsFinite(x + y))
            {
                point = new Point(Clamp(x, box.X, box.HalfX), Clamp(y, box.Y, box.HalfY));
            }
        }

        return point;
    }

    private static double Clamp(double value, double center, double half) =>
        value < center - half ? center - half : value > center + half ? center + half : value;

    private (double Value, double SlopeX, double SlopeY) Evaluate(Equation equation, Point point)
    {
        if (equation.IsWall || candidates.UsesTightBounds)
        {
            Jet jet = equation.In(candidates, candidates.Probe(CenteredBox.At(point.X, point.Y)));
            return (jet.Value.Mid, jet.SlopeX.Mid, jet.SlopeY.Mid);
        }

        (double a, double ax, double ay) = candidates.Routes[equation.I].ApproxTangent(point.X, point.Y);
        (double b, double bx, double by) = candidates.Routes[equation.J].ApproxTangent(point.X, point.Y);
        return (a - b, ax - bx, ay - by);
    }
}
