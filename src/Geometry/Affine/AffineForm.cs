namespace ExactVoronoi.Affine;

/// <summary>
/// An exact affine function A x + B y + C. It stands for a linear piece of a cost, or for the directed line that has
/// the negative values on its left. Every sign is tried in doubles, then in double-doubles, and then found exactly.
/// Thread-safe.
/// </summary>
internal abstract class AffineForm(Triple<Interval> approx) : LazyExact
{
    private readonly Triple<Interval> approx = approx;

    public ref readonly Triple<Interval> Approx => ref approx;

    /// <summary>The negative function: the same line in the other direction.</summary>
    public virtual AffineForm Negated => field ??= new Negation(this);

    /// <summary>An object that a line shares with its negation.</summary>
    public virtual AffineForm Carrier => this;

    /// <summary>The name of the <see cref="Carrier"/>, if it has one.</summary>
    public virtual BisectorKey Name => default;

    /// <summary>Whether the function was given as three doubles.</summary>
    public bool IsLiteral => this is Literal;

    /// <summary>The points that the line was drawn through, if any.</summary>
    public virtual AffinePoint[] Ends => [];

    /// <summary>The sign of C.</summary>
    public int ConstantSign => Approx.W.TrySign(out int sign) || Extended.W.TrySign(out sign) ? sign : Exact.W.Sign;

    public static AffineForm operator +(AffineForm a, AffineForm b) => new Sum(a, b);

    public static AffineForm operator -(AffineForm a, AffineForm b) => new Difference(a, b);

    public static AffineForm Of(double a, double b, double c) => new Literal(a, b, c);

    public static AffineForm Of(Line line) => new Given(new(line.Normal.X, line.Normal.Y, line.Offset));

    /// <summary>The line from one point through another.</summary>
    public static AffineForm Through(AffinePoint from, AffinePoint to) =>
        new LineThrough(from, to, to.Extended.Cross(from.Extended));

    /// <summary>Whether two lines coincide by construction, in either direction. False proves nothing.</summary>
    public bool IsKnownAs(AffineForm other) =>
        Carrier == other.Carrier || (Name is { IsNamed: true } name && name == other.Name);

    /// <summary>1 if the other line heads to the left of this one, -1 to its right, 0 if they are parallel.</summary>
    public int Turn(AffineForm other) => IsKnownAs(other) ? 0
        : Approx.Turn(other.Approx).TrySign(out int sign) || Extended.Turn(other.Extended).TrySign(out sign) ? sign
        : Exact.Turn(other.Exact).Sign;

    public int SignAt(AffinePoint point) => Over(point.X, point.Y).Sign is not 0 and var sign ? sign
        : point.IsDefinedBy(this) || Array.Exists(Carrier.Ends, point.IsKnownAs) ? 0
        : Extended.Dot(point.Extended).TrySign(out sign) ? sign
        : Exact.Dot(point.Exact).Sign;

    /// <summary>The sign of this function on a line that is parallel to its own.</summary>
    public int SignBeside(AffineForm parallel)
    {
        // There the value is C - λ C', where λ is the ratio of the two functions' slopes along either axis.
        bool ofX = parallel.SlopeSign(ofX: true) != 0;
        int order = parallel.Approx.CompareRatios(Approx, ofX).TrySign(out int sign) ? sign
            : parallel.Extended.CompareRatios(Extended, ofX).TrySign(out sign) ? sign
            : parallel.Exact.CompareRatios(Exact, ofX).Sign;
        return parallel.SlopeSign(ofX) * order;
    }

    /// <summary>An enclosure of the values in a box.</summary>
    public Interval Over(Interval x, Interval y) => (approx.X * x) + (approx.Y * y) + approx.W;

    /// <summary>The sign of the coefficient of x, or of y.</summary>
    public int SlopeSign(bool ofX) =>
        (ofX ? Approx.X : Approx.Y).TrySign(out int sign) || (ofX ? Extended.X : Extended.Y).TrySign(out sign) ? sign
        : (ofX ? Exact.X : Exact.Y).Sign;

    /// <summary>Orders points of the line in its direction, which is (-B, A).</summary>
    public Comparison<AffinePoint> Along()
    {
        bool byX = approx.Y.Magnitude > approx.X.Magnitude;
        byX = SlopeSign(ofX: !byX) == 0 ? !byX : byX;
        int sense = byX ? -SlopeSign(ofX: false) : SlopeSign(ofX: true);
        return (a, b) => sense * a.Compare(b, byX);
    }

    /// <summary>The line enlarged about the origin by a positive factor.</summary>
    public AffineForm Scaled(Rational factor) => new Given(Exact with { W = Exact.W * factor });

    public Curve ToCurve() => RootLine.FromEquation(Exact.X, Exact.Y, Exact.W);

    private static Triple<Interval> ToApprox(Triple<DoubleDoubleInterval> extended) =>
        new(extended.X.ToInterval(), extended.Y.ToInterval(), extended.W.ToInterval());

    private sealed class Literal(double a, double b, double c) : AffineForm(new(a, b, c))
    {
        protected override Triple<DoubleDoubleInterval> ComputeExtended() => Values<DoubleDoubleInterval>();

        protected override Triple<Surd> ComputeExact() => Values<Surd>();

        private Triple<T> Values<T>()
            where T : IEnclosure<T> =>
            new(T.From(approx.X.Mid), T.From(approx.Y.Mid), T.From(approx.W.Mid));
    }

    /// <summary>Exact coefficients, scaled to a gradient near 1 so that no product of three lines overflows.</summary>
    private sealed class Given : AffineForm
    {
        private readonly Triple<Surd> exact;

        public Given(Triple<Surd> exact)
            : this(exact, (Rational)new Dyadic(1, -(exact.X.Approximate(8).Abs() + exact.Y.Approximate(8).Abs()).Log2))
        {
        }

        private Given(Triple<Surd> exact, Surd factor)
            : base(ToApprox(Round(exact = new(exact.X * factor, exact.Y * factor, exact.W * factor)))) =>
                this.exact = exact;

        protected override Triple<DoubleDoubleInterval> ComputeExtended() => Round(exact);

        protected override Triple<Surd> ComputeExact() => exact;
    }

    private sealed class LineThrough(AffinePoint from, AffinePoint to, Triple<DoubleDoubleInterval> extended)
        : AffineForm(ToApprox(extended))
    {
        public override AffinePoint[] Ends { get; } = [from, to];

        protected override Triple<DoubleDoubleInterval> ComputeExtended() => Ends[1].Extended.Cross(Ends[0].Extended);

        protected override Triple<Surd> ComputeExact() => Ends[1].Exact.Cross(Ends[0].Exact);
    }

    private sealed class Sum(AffineForm a, AffineForm b) : AffineForm(a.Approx + b.Approx)
    {
        protected override Triple<DoubleDoubleInterval> ComputeExtended() => a.Extended + b.Extended;

        protected override Triple<Surd> ComputeExact() => a.Exact + b.Exact;
    }

    private sealed class Difference(AffineForm a, AffineForm b) : AffineForm(a.Approx - b.Approx)
    {
        protected override Triple<DoubleDoubleInterval> ComputeExtended() => a.Extended - b.Extended;

        protected override Triple<Surd> ComputeExact() => a.Exact - b.Exact;
    }

    private sealed class Negation(AffineForm form) : AffineForm(-form.Approx)
    {
        public override AffineForm Negated => form;

        public override AffineForm Carrier => form;

        public override BisectorKey Name => form.Name;

        protected override Triple<DoubleDoubleInterval> ComputeExtended() => -form.Extended;

        protected override Triple<Surd> ComputeExact() => -form.Exact;
    }
}
