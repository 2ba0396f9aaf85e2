using ExactVoronoi.Numerics;

namespace ExactVoronoi.Affine;

/// <summary>
/// An exact function A x + B y + C: a linear piece of a cost, or the directed line that has its negative values on the
/// left. Every sign is tried in doubles, then in pairs of doubles, and then found exactly. Thread-safe.
/// </summary>
internal abstract class Form(Triple<RoughNumber> rough) : Staged
{
    private readonly Triple<RoughNumber> rough = rough;

    public ref readonly Triple<RoughNumber> Rough => ref rough;

    /// <summary>The negative function: the same line in the other direction.</summary>
    public virtual Form Negated => field ??= new Negation(this);

    /// <summary>An object that a line shares with its negation.</summary>
    public virtual Form Carrier => this;

    /// <summary>The name of the <see cref="Carrier"/>, if it has one.</summary>
    public virtual Tie Name => default;

    /// <summary>Whether the function was given as three doubles.</summary>
    public bool IsLiteral => this is Literal;

    /// <summary>The points that the line was drawn through, if any.</summary>
    public virtual Corner[] Ends => [];

    /// <summary>The sign of C.</summary>
    public int ConstantSign => Rough.W.TrySign(out int sign) || Fine.W.TrySign(out sign) ? sign : Exact.W.Sign;

    public static Form operator +(Form a, Form b) => new Sum(a, b);

    public static Form operator -(Form a, Form b) => new Difference(a, b);

    public static Form Of(double a, double b, double c) => new Literal(a, b, c);

    public static Form Of(Line line) => new Given(new(line.Normal.X, line.Normal.Y, line.Offset));

    /// <summary>The line from one point through another.</summary>
    public static Form Through(Corner from, Corner to) => new Join(from, to, to.Fine.Cross(from.Fine));

    /// <summary>Whether the definitions alone make two lines one, in either direction. False proves nothing.</summary>
    public bool IsKnownAs(Form other) =>
        Carrier == other.Carrier || (Name is { IsNamed: true } name && name == other.Name);

    /// <summary>1 if the other line heads to the left of this one, -1 to its right, 0 if they are parallel.</summary>
    public int Turn(Form other) => IsKnownAs(other) ? 0
        : Rough.Turn(other.Rough).TrySign(out int sign) || Fine.Turn(other.Fine).TrySign(out sign) ? sign
        : Exact.Turn(other.Exact).Sign;

    public int SignAt(Corner point) => Over(point.X, point.Y).Sign is not 0 and var sign ? sign
        : point.IsDefinedBy(this) || Array.Exists(Carrier.Ends, point.IsKnownAs) ? 0
        : Fine.Dot(point.Fine).TrySign(out sign) ? sign
        : Exact.Dot(point.Exact).Sign;

    /// <summary>The sign on a parallel line.</summary>
    public int SignBeside(Form parallel)
    {
        // There the value is C - λ C', where λ is the ratio of the two functions' slopes along either axis.
        bool ofX = parallel.SlopeSign(ofX: true) != 0;
        int gap = parallel.Rough.Gap(Rough, ofX).TrySign(out int sign) ? sign
            : parallel.Fine.Gap(Fine, ofX).TrySign(out sign) ? sign
            : parallel.Exact.Gap(Exact, ofX).Sign;
        return parallel.SlopeSign(ofX) * gap;
    }

    /// <summary>An enclosure of the values in a box.</summary>
    public Interval Over(Interval x, Interval y) => (rough.X.Value * x) + (rough.Y.Value * y) + rough.W.Value;

    /// <summary>The sign of the coefficient of x, or of y.</summary>
    public int SlopeSign(bool ofX) =>
        (ofX ? Rough.X : Rough.Y).TrySign(out int sign) || (ofX ? Fine.X : Fine.Y).TrySign(out sign) ? sign
        : (ofX ? Exact.X : Exact.Y).Sign;

    /// <summary>Orders points of the line in its direction, which is (-B, A).</summary>
    public Comparison<Corner> Along()
    {
        bool byX = rough.Y.Value.Magnitude > rough.X.Value.Magnitude;
        byX = SlopeSign(ofX: !byX) == 0 ? !byX : byX;
        int sense = byX ? -SlopeSign(ofX: false) : SlopeSign(ofX: true);
        return (a, b) => sense * a.Compare(b, byX);
    }

    /// <summary>The line enlarged about the origin by a positive factor.</summary>
    public Form Scaled(Rational factor) => new Given(Exact with { W = Exact.W * factor });

    public Curve ToCurve() => RootLine.FromEquation(Exact.X, Exact.Y, Exact.W);

    private static Triple<RoughNumber> Widen(Triple<FineNumber> fine) =>
        new(new(fine.X.ToInterval()), new(fine.Y.ToInterval()), new(fine.W.ToInterval()));

    private sealed class Literal(double a, double b, double c) : Form(new(new(a), new(b), new(c)))
    {
        protected override Triple<FineNumber> ComputeFine() => Values<FineNumber>();

        protected override Triple<Surd> ComputeExact() => Values<Surd>();

        private Triple<T> Values<T>()
            where T : IEnclosure<T> =>
            new(T.From(rough.X.Value.Mid), T.From(rough.Y.Value.Mid), T.From(rough.W.Value.Mid));
    }

    /// <summary>
    /// It is brought to a slope near 1, so that no product of three such lines leaves the range of doubles.
    /// </summary>
    private sealed class Given : Form
    {
        private readonly Triple<Surd> exact;

        public Given(Triple<Surd> exact)
            : this(exact, (Rational)new Dyadic(1, -(exact.X.Approximate(8).Abs() + exact.Y.Approximate(8).Abs()).Log2))
        {
        }

        private Given(Triple<Surd> exact, Surd factor)
            : base(Widen(Round(exact = new(exact.X * factor, exact.Y * factor, exact.W * factor)))) =>
                this.exact = exact;

        protected override Triple<FineNumber> ComputeFine() => Round(exact);

        protected override Triple<Surd> ComputeExact() => exact;
    }

    private sealed class Join(Corner from, Corner to, Triple<FineNumber> fine) : Form(Widen(fine))
    {
        public override Corner[] Ends { get; } = [from, to];

        protected override Triple<FineNumber> ComputeFine() => Ends[1].Fine.Cross(Ends[0].Fine);

        protected override Triple<Surd> ComputeExact() => Ends[1].Exact.Cross(Ends[0].Exact);
    }

    private sealed class Sum(Form a, Form b) : Form(a.Rough + b.Rough)
    {
        protected override Triple<FineNumber> ComputeFine() => a.Fine + b.Fine;

        protected override Triple<Surd> ComputeExact() => a.Exact + b.Exact;
    }

    private sealed class Difference(Form a, Form b) : Form(a.Rough - b.Rough)
    {
        protected override Triple<FineNumber> ComputeFine() => a.Fine - b.Fine;

        protected override Triple<Surd> ComputeExact() => a.Exact - b.Exact;
    }

    private sealed class Negation(Form form) : Form(-form.Rough)
    {
        public override Form Negated => form;

        public override Form Carrier => form;

        public override Tie Name => form.Name;

        protected override Triple<FineNumber> ComputeFine() => -form.Fine;

        protected override Triple<Surd> ComputeExact() => -form.Exact;
    }
}
