using System.Runtime.Intrinsics;

namespace ExactVoronoi.Envelopes;

/// <summary>A point at which three routes are proved to cost the same.</summary>
/// <param name="X">An estimate of the point.</param>
/// <param name="Y">Its other coordinate.</param>
/// <param name="Radius">How far off the estimate can be.</param>
/// <param name="Alone">Half the side of a square around the estimate in which the three tie nowhere else.</param>
/// <param name="Cost">The first route's cost at the estimate.</param>
/// <param name="Cancelled">The three's <see cref="Route.Cancelled"/>, added up.</param>
/// <param name="IsCounterclockwise">Whether the three gradients are in counterclockwise order.</param>
internal readonly record struct TripleTie(
    double X, double Y, double Radius, double Alone, double Cost, double Cancelled, bool IsCounterclockwise)
{
    private const int MostSteps = 8;

    public Box Place => new(X - Radius, Y - Radius, X + Radius, Y + Radius);

    public Box Isolation => new(X - Alone, Y - Alone, X + Alone, Y + Alone);

    /// <summary>
    /// Newton's method from a shape's center, proved by Kantorovich's theorem: with β the norm of the inverse Jacobian,
    /// there is a zero within ρ = 2β |residual| if β L ρ ≤ 1/2. The Jacobian has eight unit vectors, so within half the
    /// distance d to the nearest focus its Lipschitz constant L is at most 16 / d. On a convex set in which
    /// β L |x - estimate| &lt; 1 the Jacobians' means are invertible, so the zero is the only one. A square with the
    /// half side d / (32 β + 4) is such a set, and all conditions hold if that is more than 4ρ.
    /// </summary>
    public static TripleTie? Find(Route a, Route b, Route c, in Parallelogram shape) =>
        Find(a, b, c, shape.X, shape.Y, shape);

    /// <summary>The same from any point.</summary>
    public static TripleTie? Find(Route a, Route b, Route c, double x, double y, in Parallelogram shape)
    {
        double size = shape.Size;
        double cancelled = a.Cancelled + b.Cancelled + c.Cancelled;
        for (int step = 0; step < MostSteps; step++)
        {
            (double cost, double ax, double ay) = a.RoughTangent(x, y);
            (double g, double gx, double gy) = b.RoughTangent(x, y);
            (double h, double hx, double hy) = c.RoughTangent(x, y);
            (g, gx, gy, h, hx, hy) = (g - cost, gx - ax, gy - ay, h - cost, hx - ax, hy - ay);
            double inverse = 1 / ((gx * hy) - (gy * hx));
            double norm = (Math.Abs(gx) + Math.Abs(gy) + Math.Abs(hx) + Math.Abs(hy) + Facet.Slack) * Math.Abs(inverse);
            (double residual, double noise) = (Math.Abs(g) + Math.Abs(h), 4 * Facet.Slack * (cost + cancelled));
            double radius = (2 * norm * (residual + noise)) + (Facet.Slack * (Math.Abs(x) + Math.Abs(y)));
            if (radius * (1 << 16) < size || residual < noise || step == MostSteps - 1)
            {
                Vector128<double> squares =
                    Vector128.Min(Vector128.Min(Squares(a, x, y), Squares(b, x, y)), Squares(c, x, y));
                double alone = Math.Sqrt(squares[0] < squares[1] ? squares[0] : squares[1]) / ((32 * norm) + 4);
                if (alone > 4 * radius)
                {
                    return new TripleTie(x, y, radius, alone, cost, cancelled, inverse > 0);
                }
            }

            (x, y) = (x - (((g * hy) - (h * gy)) * inverse), y - (((h * gx) - (g * hx)) * inverse));
            if (step > 0 && !shape.Contains(x, y, 0))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>
    /// The sign of another route's cost less the three's at the true point, or 0. A difference has slope 4 at most.
    /// </summary>
    public int Compare(Route other)
    {
        double cost = other.RoughCost(X, Y);
        double margin = (4 * Radius) + (Facet.Slack * (cost + other.Cancelled + Cost + Cancelled));
        return cost - Cost > margin ? 1 : Cost - cost > margin ? -1 : 0;
    }

    /// <summary>The squares of the distances to a route's ends.</summary>
    private static Vector128<double> Squares(Route route, double x, double y)
    {
        (Vector128<double> dx, Vector128<double> dy) =
            (Vector128.Create(x) - route.EndsX, Vector128.Create(y) - route.EndsY);
        return (dx * dx) + (dy * dy);
    }
}
