namespace ExactVoronoi.Curved;

/// <summary>A point at which three routes are proved to cost the same.</summary>
/// <param name="Estimate">An estimate of the point.</param>
/// <param name="Radius">How far off the estimate can be.</param>
/// <param name="UniqueHalf">Half the side of a square around the estimate in which the three tie nowhere else.</param>
/// <param name="IsCounterclockwise">Whether the three gradients are in counterclockwise order.</param>
/// <param name="IsExtended">Whether it was found in double-doubles.</param>
/// <remarks>
/// <para>The point is found by Newton's method and proved by Kantorovich's theorem. Let β bound the norm of the inverse
/// of the computed Jacobian, and let q be β times the most that the true Jacobian differs from the computed one on a
/// convex set.</para>
/// <para>Uniqueness: if q &lt; 1, the set holds one zero at most. Existence: if q ≤ 1/2 within ρ = 2β |residual| of the
/// estimate, there is a zero within ρ.</para>
/// <para>Each row of the Jacobian has four unit vectors, which turn at a rate of 1 / r at distance r from their foci.
/// Let d be the distance from the estimate's nearest doubles to the nearest focus. The estimate itself is at least
/// d / 2 away. As β ≥ 1/3, the square with the half side d / (32 β + 4) stays 0.39 d away, even if it is an eighth
/// larger from rounding. There the Jacobian changes at a rate below 4 √2 / 0.39 d &lt; 15 / d. That gives q ≤ 0.75 on
/// the square, and q ≤ 0.12 within a quarter of its half side.</para>
/// <para>An entry is off by 40u at most: 8u in each unit vector, and 8u in the three sums. So the matrix is off by 80u,
/// and β &lt; 1 / 1024u is required, which adds 0.08 to q. The determinant is off by u times the sum of the entries'
/// squares, so the computed β is then short by less than 1%. In all, q &lt; 0.84 on the square and q &lt; 0.21 within
/// ρ. The zero is within ρ / 1.5, which leaves enough for the roundings of ρ.</para>
/// </remarks>
internal readonly record struct TripleTie(
    RealPoint<DoubleDouble> Estimate, double Radius, double UniqueHalf, bool IsCounterclockwise, bool IsExtended)
{
    private const int MostSteps = 8;

    public Point Center => Estimate.ToPoint();

    /// <summary>A bound of the error of <see cref="Center"/>, with that of rounding a box about it.</summary>
    public double Half => Radius + (4 * Interval.Roundoff * Estimate.Size);

    public Box Place => Box.Around(Center, Half);

    /// <summary>A square about the point that is wide enough for rounding. See <see cref="IsIsolated"/>.</summary>
    public Box Isolation => Box.Around(Center, IsolationHalf);

    public double IsolationHalf => Math.Max(UniqueHalf, 4 * Half);

    /// <summary>
    /// Whether the three are proved to tie nowhere else in the isolation. If not, the caller must do that.
    /// </summary>
    public bool IsIsolated => UniqueHalf >= 4 * Half;

    /// <summary>Newton's method from a point, for as long as it stays near a cell.</summary>
    public static TripleTie? Find(Route a, Route b, Route c, Point start, in Box near)
    {
        double size = near.Width + near.Height, cancelled = a.Cancelled + b.Cancelled + c.Cancelled;
        (double x, double y) = start;
        for (int step = 0; step < MostSteps; step++)
        {
            var system = new LinearSystem(a, b, c, x, y, default);
            double residual = Math.Abs(system.G) + Math.Abs(system.H);

            // A cost is off by 19 roundings of its magnitude: 5 in the distances, 12 in the inner length and two sums.
            // G and H have four costs, which differ by the residual: 76 of 256.
            double error = 4 * CostLinearization.RelativeError * (system.Cost + cancelled);
            double radius = 2 * system.Norm * (residual + error);
            if (radius * (1 << 17) < size || residual < error || step == MostSteps - 1)
            {
                if (radius * (1 << 10) < size && system.Prove(new(x, y), radius, isExtended: false) is { } tie)
                {
                    return tie;
                }

                if (residual < error)
                {
                    return Refine(a, b, c, new Point(x, y));
                }
            }

            Point move = system.Move(system.G, system.H);
            (x, y) = (x + move.X, y + move.Y);
            if (step > 0 && !(x >= near.MinX && x <= near.MaxX && y >= near.MinY && y <= near.MaxY))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Newton's method with residuals in double-doubles, from a point that is close.</summary>
    public static TripleTie? Refine(Route a, Route b, Route c, Point start)
    {
        var point = new RealPoint<DoubleDouble>(start.X, start.Y);
        double cancelled = a.Cancelled + b.Cancelled + c.Cancelled;
        for (int step = 0; step < MostSteps; step++)
        {
            var system = new LinearSystem(a, b, c, point.X.High, point.Y.High, new Point(point.X.Low, point.Y.Low));
            DoubleDouble cost = a.ExtendedCost(point);
            double g = (b.ExtendedCost(point) - cost).High, h = (c.ExtendedCost(point) - cost).High;

            // G and H have four costs, which differ by the residual.
            double residual = Math.Abs(g) + Math.Abs(h), error = 4 * Route.ExtendedError * (cost.High + cancelled);
            if (residual < error || step == MostSteps - 1)
            {
                return system.Prove(point, 2 * system.Norm * (residual + error), isExtended: true);
            }

            Point move = system.Move(g, h);
            point += new RealPoint<DoubleDouble>(move.X, move.Y);
        }

        return null;
    }

    /// <summary>The sign of another route's cost less that of one of the three at the true point, or 0.</summary>
    public int Compare(Route other, Route own) => IsExtended
        ? CostDifference.ExtendedSign(other, own, Estimate, Radius)
        : CostDifference.Sign(other, own, Center, Radius);

    /// <summary>The functions g = b - a and h = c - a at a point and a tiny step on, with their gradients.</summary>
    private readonly struct LinearSystem
    {
        private readonly double gx, gy, hx, hy, inverse, nearestSquare;

        public LinearSystem(Route a, Route b, Route c, double x, double y, Point rest)
        {
            (Cost, double ax, double ay) = a.ApproxTangent(x, y, rest);
            (double second, double bx, double by) = b.ApproxTangent(x, y, rest);
            (double third, double cx, double cy) = c.ApproxTangent(x, y, rest);
            (G, gx, gy) = (second - Cost, bx - ax, by - ay);
            (H, hx, hy) = (third - Cost, cx - ax, cy - ay);
            inverse = 1 / ((gx * hy) - (gy * hx));
            double entries = Math.Abs(gx) + Math.Abs(gy) + Math.Abs(hx) + Math.Abs(hy);
            Norm = (entries + CostLinearization.RelativeError) * Math.Abs(inverse);
            double one = a.SquareToNearerEnd(x, y), two = b.SquareToNearerEnd(x, y), three = c.SquareToNearerEnd(x, y);
            one = one < two ? one : two;
            nearestSquare = one < three ? one : three;
        }

        public double Cost { get; }

        public double G { get; }

        public double H { get; }

        /// <summary>β.</summary>
        public double Norm { get; }

        public Point Move(double g, double h) => new(((h * gy) - (g * hy)) * inverse, ((g * hx) - (h * gx)) * inverse);

        /// <summary>Checks the conditions that the remarks of <see cref="TripleTie"/> derive.</summary>
        public TripleTie? Prove(RealPoint<DoubleDouble> point, double radius, bool isExtended)
        {
            double uniqueHalf = Math.Sqrt(nearestSquare) / ((32 * Norm) + 4);
            return uniqueHalf > 4 * radius && 16 * CostLinearization.RelativeError * Norm < 1
                ? new TripleTie(point, radius, uniqueHalf, inverse > 0, isExtended)
                : null;
        }
    }
}
