namespace ExactVoronoi.Curved;

/// <summary>
/// A cell of a search, given by four corners, counterclockwise, of which two neighbors may coincide. It stands for the
/// points that its outline winds around. Those lie in the corners' convex hull, where bounds by convexity hold. A cut
/// in any direction gives two more quadrilaterals, so cells can follow slivers.
/// </summary>
internal readonly struct Quadrilateral(Vector256<double> x, Vector256<double> y)
{
    // Cuts are off center by an irrational share, which keeps them away from lines of symmetry.
    private const double OffCenter = Math.PI / 199;

    // A cell is not cut once it is only some hundred roundings of its coordinates thick.
    private const double LeastThickness = 512 * Interval.Roundoff;

    public readonly Vector256<double> X = x;
    public readonly Vector256<double> Y = y;

    public Quadrilateral(Point a, Point b, Point c, Point d)
        : this(Vector256.Create(a.X, b.X, c.X, d.X), Vector256.Create(a.Y, b.Y, c.Y, d.Y))
    {
    }

    public Point Center => new(0.25 * Vector256.Sum(X), 0.25 * Vector256.Sum(Y));

    public Box Bounds => new(-Simd.Greatest(-X), -Simd.Greatest(-Y), Simd.Greatest(X), Simd.Greatest(Y));

    /// <summary>The step from the middle of the last side to that of the second.</summary>
    public Point U => new(0.5 * (X[1] - X[0] + (X[2] - X[3])), 0.5 * (Y[1] - Y[0] + (Y[2] - Y[3])));

    /// <summary>The step from the middle of the first side to that of the third.</summary>
    public Point V => new(0.5 * (X[3] - X[0] + (X[2] - X[1])), 0.5 * (Y[3] - Y[0] + (Y[2] - Y[1])));

    /// <summary>About the diameter.</summary>
    public double Size
    {
        get
        {
            Box bounds = Bounds;
            return bounds.Width + bounds.Height;
        }
    }

    private double Magnitude => Simd.Greatest(Vector256.Abs(X) + Vector256.Abs(Y));

    private Quadrilateral Rotated => new(Next(X), Next(Y));

    public Point this[int corner] => new(X[corner], Y[corner]);

    public static Quadrilateral Of(in Box box) => new(
        Vector256.Create(box.MinX, box.MaxX, box.MaxX, box.MinX),
        Vector256.Create(box.MinY, box.MinY, box.MaxY, box.MaxY));

    /// <summary>For each corner, the value at the next corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Next(Vector256<double> values) =>
        Vector256.Shuffle(values, Vector256.Create(1L, 2, 3, 0));

    /// <summary>The steps from a point to the corners, each rounded once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CostLinearization.Steps StepsFrom(Point point) =>
        new(X - Vector256.Create(point.X), Y - Vector256.Create(point.Y));

    /// <summary>Whether a square is on the inner side of every side that has a length.</summary>
    public bool SurelyContains(Point center, double half)
    {
        CostLinearization.Steps steps = StepsFrom(center);
        Vector256<double> sideX = Next(X) - X, sideY = Next(Y) - Y;
        Vector256<double> first = steps.X * sideY, second = steps.Y * sideX;
        Vector256<double> margin = ((Vector256.Abs(sideX) + Vector256.Abs(sideY)) * half) +
            ((Vector256.Abs(first) + Vector256.Abs(second)) * (4 * Interval.Roundoff));
        return Vector256.GreaterThanOrEqualAll(first - second, margin * Interval.Up);
    }

    /// <summary>False only if the hull and a box are apart along an axis or across a side.</summary>
    public bool MayMeet(in Box box)
    {
        if (Vector256.LessThanAll(X, Vector256.Create(box.MinX)) ||
            Vector256.GreaterThanAll(X, Vector256.Create(box.MaxX)) ||
            Vector256.LessThanAll(Y, Vector256.Create(box.MinY)) ||
            Vector256.GreaterThanAll(Y, Vector256.Create(box.MaxY)))
        {
            return false;
        }

        // Any direction can separate, so the normals need no error bound. The projections take four roundings.
        CenteredBox centered = CenteredBox.Covering(box);
        CostLinearization.Steps steps = StepsFrom(new Point(centered.X, centered.Y));
        double error = 8 * Interval.Roundoff * Simd.Greatest(Vector256.Abs(steps.X) + Vector256.Abs(steps.Y));
        Vector256<double> normalX = Next(Y) - Y, normalY = X - Next(X);
        Vector256<double> farthest = (normalX * steps.X[0]) + (normalY * steps.Y[0]);
        for (int corner = 1; corner < 4; corner++)
        {
            farthest = Simd.Greater(farthest, (normalX * steps.X[corner]) + (normalY * steps.Y[corner]));
        }

        Vector256<double> reach =
            (Vector256.Abs(normalX) * (centered.HalfX + error)) + (Vector256.Abs(normalY) * (centered.HalfY + error));
        return !Vector256.LessThanAny(farthest, -reach * Interval.Up);
    }

    /// <summary>Halves the longer of <see cref="U"/> and <see cref="V"/>.</summary>
    public Halves? Halve()
    {
        (Point u, Point v) = (U, V);
        return Halve(halvesU: (u.X * u.X) + (u.Y * u.Y) > (v.X * v.X) + (v.Y * v.Y));
    }

    /// <summary>Cuts from near the middle of one side to the opposite one. Null if it is too thin.</summary>
    public Halves? Halve(bool halvesU) => (halvesU ? this : Rotated).Cut(0.5 - OffCenter, 0.5 - OffCenter);

    /// <summary>Cuts along a direction, as near the middle as leaves no half with five corners.</summary>
    public Halves? HalveAlong(Point direction)
    {
        CostLinearization.Steps steps = StepsFrom(Center);
        Vector256<double> height = (steps.X * direction.Y) - (steps.Y * direction.X);
        double top = Simd.Greatest(height), bottom = -Simd.Greatest(-height);
        double level = bottom + ((0.5 - OffCenter) * (top - bottom));
        uint collapsed = (Vector256.Equals(X, Next(X)) & Vector256.Equals(Y, Next(Y))).ExtractMostSignificantBits();
        if (collapsed != 0)
        {
            return CutTriangle(System.Numerics.BitOperations.TrailingZeroCount(collapsed), height, level);
        }

        // A cut through the first and third side has the corners 0 and 3 on one side, and 1 and 2 on the other.
        static (double Low, double High) Between(Vector256<double> h) => h[0] + h[3] < h[1] + h[2]
            ? (Math.Max(h[0], h[3]), Math.Min(h[1], h[2]))
            : (Math.Max(h[1], h[2]), Math.Min(h[0], h[3]));
        (double low, double high) = Between(height);
        (double otherLow, double otherHigh) = Between(Next(height));
        return high - low >= otherHigh - otherLow
            ? CutAt(height, Math.Max(low, Math.Min(high, level)))
            : Rotated.CutAt(Next(height), Math.Max(otherLow, Math.Min(otherHigh, level)));
    }

    /// <summary>
    /// A point at a share of the way along a side, pushed out by more than its own three roundings. So it is on the
    /// side's line or to the right of it, exactly.
    /// </summary>
    private static Point OnOrOutside(Point from, Point to, double share, double magnitude)
    {
        if (!(share > 0) || share >= 1 || from == to)
        {
            return share >= 1 ? to : from;
        }

        double x = to.X - from.X, y = to.Y - from.Y;
        double push = 16 * Interval.Roundoff * magnitude / (Math.Abs(x) + Math.Abs(y));
        return new Point(from.X + (share * x) + (push * y), from.Y + (share * y) - (push * x));
    }

    /// <summary>Repeats the corner that the level separates from the other two, and cuts that corner off.</summary>
    private Halves? CutTriangle(int repeated, Vector256<double> height, double level)
    {
        ReadOnlySpan<int> corners = [(repeated + 1) & 3, (repeated + 2) & 3, (repeated + 3) & 3];
        for (int i = 0; i < 3; i++)
        {
            (int apex, int next, int last) = (corners[i], corners[(i + 1) % 3], corners[(i + 2) % 3]);
            if ((height[next] < level) == (height[last] < level))
            {
                return new Quadrilateral(this[apex], this[next], this[last], this[apex])
                    .CutAt(Vector256.Create(height[apex], height[next], height[last], height[apex]), level);
            }
        }

        return null;
    }

    private Halves? CutAt(Vector256<double> height, double level) =>
        Cut((level - height[0]) / (height[1] - height[0]), (level - height[3]) / (height[2] - height[3]));

    /// <summary>Cuts at shares of the way from corner 0 to 1, and from corner 3 to 2.</summary>
    /// <remarks>
    /// The halves' outlines add up to this one's and two counterclockwise triangles, so they wind around all that it
    /// does. Each half is checked to lie on its own side of the cut, so it winds around all such points on that side.
    /// </remarks>
    private Halves? Cut(double first, double third)
    {
        (Point u, Point v, double magnitude) = (U, V, Magnitude);
        double span = Math.Abs(u.X) + Math.Abs(u.Y) + Math.Abs(v.X) + Math.Abs(v.Y);
        if (!((u.X * v.Y) - (u.Y * v.X) > LeastThickness * magnitude * span))
        {
            return null;
        }

        (Point a, Point b, Point c, Point d) = (this[0], this[1], this[2], this[3]);
        Point from = OnOrOutside(a, b, first, magnitude), to = OnOrOutside(c, d, 1 - third, magnitude);
        int Side(Point corner) => corner == from || corner == to ? 0 : Orientation.Of(from, to, corner);
        (int sideA, int sideB, int sideC, int sideD) = (Side(a), Side(b), Side(c), Side(d));
        return sideA >= 0 && sideD >= 0 && sideA + sideD > 0 && sideB <= 0 && sideC <= 0 && sideB + sideC < 0
            ? new Halves(from, to, new Quadrilateral(a, from, to, d), new Quadrilateral(from, b, c, to))
            : null;
    }

    /// <summary>The parts on both sides of the exact line through two points.</summary>
    public readonly record struct Halves(Point From, Point To, Quadrilateral Left, Quadrilateral Right);
}
