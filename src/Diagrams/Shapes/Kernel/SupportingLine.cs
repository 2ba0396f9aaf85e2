namespace ExactVoronoi.Shapes;

/// <summary>A directed rational line: that of a segment, a wall or a cut. Thread-safe.</summary>
internal sealed class SupportingLine
{
    private readonly Interval anchorX, anchorY;
    private readonly Line? equation;
    private SupportingLine? reversed;

    /// <summary>The line through two different points.</summary>
    public SupportingLine(Point from, Point to)
    {
        (From, To, anchorX, anchorY) = (from, to, from.X, from.Y);
        (X, Y) = UnitOf(Interval.Rounded(to.X - from.X), Interval.Rounded(to.Y - from.Y));
    }

    /// <summary>The line through two different points, which <see cref="From"/> and <see cref="To"/> round.</summary>
    public SupportingLine(RationalPoint from, RationalPoint to)
    {
        (anchorX, anchorY, equation) = (from.X.ToInterval(), from.Y.ToInterval(), Line.Through(from, to));
        (From, To) = (new Point(anchorX.Mid, anchorY.Mid), to.ToPoint());
        (Rational x, Rational y) = (-equation.Normal.Y, equation.Normal.X);
        Rational larger = x.Abs() > y.Abs() ? x.Abs() : y.Abs();
        (X, Y) = x.Sign * y.Sign == 0
            ? UnitOf(x.Sign, y.Sign)
            : UnitOf(Interval.Rounded((x / larger).ToDouble(), Interval.Underflow),
                Interval.Rounded((y / larger).ToDouble(), Interval.Underflow));
    }

    public Point From { get; }

    public Point To { get; }

    /// <summary>The unit direction's first coordinate.</summary>
    public Interval X { get; }

    /// <summary>The unit direction's second coordinate.</summary>
    public Interval Y { get; }

    /// <summary>The unit direction. On a segment's line, each coordinate is off by at most five roundings.</summary>
    public Point Unit => new(X.Mid, Y.Mid);

    /// <summary>A positive multiple of the direction, with no root in it.</summary>
    public RealVector Direction => Exact.Direction;

    /// <summary>The length of <see cref="Direction"/>.</summary>
    public Real Length => Exact.Length;

    /// <summary>The line with a function that is negative on its left.</summary>
    public Line Equation => equation ?? Line.Through((RationalPoint)From, To);

    /// <summary>The opposite direction of a segment's line. It is made while the input is noded.</summary>
    public SupportingLine Reversed => reversed ??= new SupportingLine(To, From) { reversed = this };

    private Terms Exact => field ??= FindTerms();

    /// <summary>A cut on an axis, directed so that the other coordinate rises.</summary>
    public static SupportingLine OfCut(Axis axis, double position) => axis == Axis.X
        ? new SupportingLine(new Point(position, 0), new Point(position, 1))
        : new SupportingLine(new Point(0, position), new Point(1, position));

    /// <summary>The distance of a point from the line, negative on its right.</summary>
    public Interval Height(Interval x, Interval y) => (X * (y - anchorY)) - (Y * (x - anchorX));

    /// <summary>That distance times <see cref="Length"/> and the point's weight.</summary>
    public Real Height(HomogeneousPoint point) => Direction.Cross(point.Scaled) - (Exact.Offset * point.Weight);

    /// <summary>1 if a point is on the left, -1 if it is on the right, and else 0.</summary>
    public int SideOf(LazyPoint point) =>
        Height(point.X, point.Y).Sign is not 0 and var sign ? sign : Height(point.Exact).Sign;

    /// <summary>The sign of the cross product of this direction and another.</summary>
    public int TurnTo(SupportingLine other) =>
        ((X * other.Y) - (Y * other.X)).Sign is not 0 and var sign ? sign : Direction.Cross(other.Direction).Sign;

    /// <summary>The equation "the height is r", or else "the height is zero", with an origin of choice.</summary>
    public Plane<T> PlaneAt<T>(Point origin, bool rises)
        where T : IRootEnclosure<T>
    {
        if (typeof(T) == typeof(Interval))
        {
            return (Plane<T>)(object)new Plane<Interval>(-Y, X, rises ? -1 : 0, -Height(origin.X, origin.Y));
        }

        RealVector normal = Direction.Left;
        return (Plane<T>)(object)new Plane<Real>(
            normal.X, normal.Y, rises ? -Length : Real.Zero, Exact.Offset - normal.Dot(RealVector.Of(origin)));
    }

    /// <summary>Normalizes a vector. Its parts have one rounding each, and the length and quotients add four.</summary>
    private static (Interval X, Interval Y) UnitOf(Interval x, Interval y)
    {
        if ((x.Mid == 0 && x.Radius == 0) || (y.Mid == 0 && y.Radius == 0))
        {
            return (Math.Sign(x.Mid), Math.Sign(y.Mid));
        }

        Interval length = Interval.Length(x, y);
        return (x / length, y / length);
    }

    private Terms FindTerms()
    {
        if (equation is not null)
        {
            Real[] whole = HomogeneousPoint.ToDyadics(-equation.Normal.Y, equation.Normal.X, equation.Offset);
            return new Terms(new RealVector(whole[0], whole[1]), whole[2]);
        }

        RealVector direction = From.X == To.X || From.Y == To.Y ? RealVector.Of(Unit) : RealVector.Between(From, To);
        return new Terms(direction, direction.Cross(RealVector.Of(From)));
    }

    /// <summary>The line is the points x with Direction × x = Offset.</summary>
    private sealed record Terms(RealVector Direction, Real Offset)
    {
        public Real Length => field ??= Direction.Dot(Direction).Sqrt();
    }
}
