using System.Runtime.Intrinsics;

namespace ExactVoronoi.Envelopes;

/// <summary>A point at which three routes are proved to cost the same.</summary>
/// <param name="X">An estimate of the point.</param>
/// <param name="Y">Its other coordinate.</param>
/// <param name="Radius">How far off the estimate can be.</param>
/// <param name="Cost">The first route's cost at the estimate.</param>
/// <param name="Cancelled">The three's <see cref="Route.Cancelled"/>, added up.</param>
/// <param name="IsCounterclockwise">Whether the three gradients are in counterclockwise order.</param>
internal readonly record struct TripleTie(
    double X, double Y, double Radius, double Cost, double Cancelled, bool IsCounterclockwise)
{
    private const int MostSteps = 6;

    public Box Place => new(X - Radius, Y - Radius, X + Radius, Y + Radius);

    /// <summary>
    /// Newton's method from a box's center, proved by Kantorovich's theorem: with β the norm of the inverse Jacobian,
    /// there is a zero within ρ = 2β |residual| if β L ρ ≤ 1/2. The Jacobian has eight unit vectors, so within half the
    /// distance d to the nearest focus its Lipschitz constant L is at most 16 / d.
    /// </summary>
    public static TripleTie? Find(Route a, Route b, Route c, in Box box)
    {
        ((double x, double y), double size) = (box.Center, box.Width + box.Height);
        double cancelled = a.Cancelled + b.Cancelled + c.Cancelled;
        for (int step = 0; step < MostSteps; step++)
        {
            (double cost, double ax, double ay) = a.RoughTangent(x, y);
            (double g, double gx, double gy) = b.RoughTangent(x, y);
            (double h, double hx, double hy) = c.RoughTangent(x, y);
            (g, gx, gy, h, hx, hy) = (g - cost, gx - ax, gy - ay, h - cost, hx - ax, hy - ay);
            double inverse = 1 / ((gx * hy) - (gy * hx));
            double norm = (Math.Abs(gx) + Math.Abs(gy) + Math.Abs(hx) + Math.Abs(hy) + Facet.Slack) * Math.Abs(inverse);
            double radius = (2 * norm * (Math.Abs(g) + Math.Abs(h) + (4 * Facet.Slack * (cost + cancelled)))) +
                (Facet.Slack * (Math.Abs(x) + Math.Abs(y)));
            if (radius * (1 << 16) < size && radius * ((32 * norm) + 2) is var reach && IsClear(a, x, y, reach) &&
                IsClear(b, x, y, reach) && IsClear(c, x, y, reach))
            {
                return new TripleTie(x, y, radius, cost, cancelled, inverse > 0);
            }

            (x, y) = (x - (((g * hy) - (h * gy)) * inverse), y - (((h * gx) - (g * hx)) * inverse));
            if (step > 0 && !(x > box.MinX && x < box.MaxX && y > box.MinY && y < box.MaxY))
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

    private static bool IsClear(Route route, double x, double y, double distance)
    {
        (Vector128<double> dx, Vector128<double> dy) =
            (Vector128.Create(x) - route.EndsX, Vector128.Create(y) - route.EndsY);
        return Vector128.GreaterThanAll((dx * dx) + (dy * dy), Vector128.Create(distance * distance));
    }
}
