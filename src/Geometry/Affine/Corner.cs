using ExactVoronoi.Algebra;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Affine;

/// <summary>An exact point, whose homogeneous weight is positive. Thread-safe.</summary>
internal abstract class Corner : Staged
{
    // An enclosure wider than this share of the coordinates is computed anew. That affects speed alone.
    private const double Loose = 1.0 / (1L << 44);

    public Interval X { get; private set; }

    public Interval Y { get; private set; }

    public Point Near => new(X.Mid, Y.Mid);

    private bool IsTight =>
        X.Radius + Y.Radius <= Loose * (Math.Abs(X.Mid) + Math.Abs(Y.Mid)) && double.IsFinite(X.Mid + Y.Mid);

    public static Corner At(RationalPoint point) => new Given(point);

    public static Corner At(Point point) => new Plain(point);

    /// <summary>Where two lines cross that are not parallel.</summary>
    public static Corner Of(Form first, Form second) => EndOn(first, second) ?? EndOn(second, first)
        ?? (first.Turn(second) > 0 ? new Meet(first, second) : new Meet(second, first));

    /// <summary>Whether the definitions alone put the point on a line. False proves nothing.</summary>
    public virtual bool IsDefinedBy(Form line) => false;

    /// <summary>Whether the definitions alone make two points one. False proves nothing.</summary>
    public virtual bool IsKnownAs(Corner other) => this == other;

    /// <summary>Orders two points by x, or by y.</summary>
    public int Compare(Corner other, bool byX) => (byX ? X - other.X : Y - other.Y).Sign is not 0 and var sign ? sign
        : IsKnownAs(other) ? 0
        : Fine.Gap(other.Fine, byX).TrySign(out sign) ? sign
        : Exact.Gap(other.Exact, byX).Sign;

    public VertexDefinition Define()
    {
        Surd inverse = 1.0 / Exact.W;
        var point = new SurdPoint(Exact.X * inverse, Exact.Y * inverse);
        return point.X.IsRational && point.Y.IsRational
            ? new VertexDefinition.Exact(new RationalPoint(point.X.RationalPart, point.Y.RationalPart))
            : VertexDefinition.FromRoots(point.ToRootPoint());
    }

    /// <summary>The point to about 30 digits, and a bound of the error, which may be infinite or NaN.</summary>
    public (RealPoint<DoubleDouble> Point, double Error) Estimate()
    {
        (DoubleDouble x, double errorX) = FineNumber.Divide(Fine.X, Fine.W);
        (DoubleDouble y, double errorY) = FineNumber.Divide(Fine.Y, Fine.W);
        return (new(x, y), (errorX + errorY) * Interval.Up);
    }

    private static Corner? EndOn(Form drawn, Form other) => drawn.Carrier.Ends is not [var from, var to] ? null
        : from.IsDefinedBy(other) ? from
        : to.IsDefinedBy(other) ? to
        : null;

    private sealed class Plain : Corner
    {
        public Plain(Point point) => (X, Y) = (point.X, point.Y);

        protected override Triple<FineNumber> ComputeFine() =>
            new(FineNumber.From(X.Mid), FineNumber.From(Y.Mid), FineNumber.From(1));

        protected override Triple<Surd> ComputeExact() => new(X.Mid, Y.Mid, 1.0);
    }

    private sealed class Given : Corner
    {
        private readonly RationalPoint point;

        public Given(RationalPoint point) => (this.point, X, Y) = (point, point.X.ToInterval(), point.Y.ToInterval());

        protected override Triple<FineNumber> ComputeFine() => Round(Exact);

        protected override Triple<Surd> ComputeExact() => new(point.X, point.Y, 1.0);
    }

    private sealed class Meet : Corner
    {
        private readonly Form first;
        private readonly Form second;

        /// <summary>The second line heads to the left of the first.</summary>
        public Meet(Form first, Form second)
        {
            (this.first, this.second) = (first, second);
            Triple<RoughNumber> rough = first.Rough.Cross(second.Rough);
            (X, Y) = (rough.X.Value / rough.W.Value, rough.Y.Value / rough.W.Value);
            if (!IsTight)
            {
                (X, Y) = (Fine.X.ToInterval() / Fine.W.ToInterval(), Fine.Y.ToInterval() / Fine.W.ToInterval());
            }

            if (!IsTight)
            {
                (X, Y) = (Quotient(Exact.X, Exact.W), Quotient(Exact.Y, Exact.W));
            }
        }

        public override bool IsDefinedBy(Form line) => line.Carrier == first.Carrier || line.Carrier == second.Carrier
            || line.Name.FollowsFrom(first.Name, second.Name);

        public override bool IsKnownAs(Corner other) => other.IsDefinedBy(first) && other.IsDefinedBy(second);

        protected override Triple<FineNumber> ComputeFine() => first.Fine.Cross(second.Fine);

        protected override Triple<Surd> ComputeExact() => first.Exact.Cross(second.Exact);

        private static Interval Quotient(Surd dividend, Surd divisor)
        {
            double value = Dyadic.Divide(dividend.Approximate(64), divisor.Approximate(64), 64).ToDouble();
            return Interval.Rounded(value, (Interval.Roundoff * Math.Abs(value)) + Interval.Underflow);
        }
    }
}
