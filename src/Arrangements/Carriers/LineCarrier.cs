namespace ExactVoronoi.Carriers;

/// <summary>A line of an arrangement.</summary>
internal sealed class LineCarrier(Line line) : Carrier(line, line.Normal)
{
    private readonly Real offset = Real.Of(line.Offset);

    public Line Line => (Line)Curve;

    public Triple<Real> Equation => new(NormalX, NormalY, offset);

    public override RationalPoint[] Anchors => [-Line.Offset / Normal.Dot(Normal) * Normal];

    public override object Key
    {
        get
        {
            Rational scale = 1 / (Normal.X.Sign != 0 ? Normal.X : Normal.Y);
            return (scale * Normal, scale * Line.Offset);
        }
    }

    /// <summary>The line with a normal through a point.</summary>
    public static LineCarrier Through(RationalPoint point, RationalPoint normal) =>
        new(new Line(normal, -normal.Dot(point)));

    public override Restriction Along(ConicCarrier host) => new(host.Linear(NormalX, NormalY, offset));

    public override bool Holds(Triple<Real> point) => Equation.Dot(point).Sign == 0;

    public Contact[] Cross(LineCarrier other)
    {
        (Interval a, Interval b, Interval c) = (NormalX.Approx, NormalY.Approx, offset.Approx);
        (Interval d, Interval e, Interval f) = (other.NormalX.Approx, other.NormalY.Approx, other.offset.Approx);
        Interval determinant = (a * e) - (b * d);
        int turn = determinant.Sign != 0 ? determinant.Sign : Normal.Cross(other.Normal).Sign;
        if (turn == 0)
        {
            return [];
        }

        // The exact point is computed on demand, unless the lines are so nearly parallel that intervals cannot enclose
        // it.
        RationalAlgebraicPoint point = determinant.Sign == 0
            ? new(LineCrossing.Of(Line, other.Line))
            : new(Line, other.Line, ((b * f) - (c * e)) / determinant, ((c * d) - (a * f)) / determinant);
        return [new Contact(point, this, other, -turn, turn, Alignment: 0)];
    }

    /// <summary>The exact sign of the line's function.</summary>
    public int SignAt(AlgebraicPoint point)
    {
        int side = ApproxValue(point).Sign;
        bool isOnLine = side == 0 && point.LiesOn(this);
        for (int bits = Real.FirstBits; side == 0 && !isOnLine; bits *= 2)
        {
            BallPoint box = point.Enclose(bits);
            side = ((NormalX.At(bits) * box.X) + (NormalY.At(bits) * box.Y) + offset.At(bits)).Sign;
        }

        return side;
    }

    protected override Interval ApproxValue(AlgebraicPoint point) =>
        (NormalX.Approx * point.X) + (NormalY.Approx * point.Y) + offset.Approx;
}
