namespace ExactVoronoi.Carriers;

/// <summary>
/// A line of an arrangement that has no rational equation. Its <see cref="Carrier.Normal"/> is rounded, which orders
/// its points just as well.
/// </summary>
internal sealed class RootLineCarrier(RootLine line)
    : Carrier(line, new RationalPoint(line.A.Approximate(60).Round(60), line.B.Approximate(60).Round(60)))
{
    public Triple<Real> Equation { get; } = new(Real.Of(line.A), Real.Of(line.B), Real.Of(line.C));

    /// <summary>
    /// The corners of a square that contains the point where a line through the origin crosses this one.
    /// </summary>
    public override RationalPoint[] Anchors
    {
        get
        {
            Rational reach = Cross(this, LineCarrier.Through(default, new(-Normal.Y, Normal.X)))[0].Point.Magnitude;
            return [new(reach, reach), new(-reach, reach), new(-reach, -reach), new(reach, -reach)];
        }
    }

    public override object Key => typeof(RootLine);

    /// <summary>The common point of two straight carriers, if they are not parallel.</summary>
    public static Contact[] Cross(Carrier first, Carrier second)
    {
        Triple<Real> point = EquationOf(first).Cross(EquationOf(second));
        int turn = point.W.Sign;
        return turn == 0
            ? []
            : [new Contact(
                RootAlgebraicPoint.Crossing(point, first, second), first, second, -turn, turn, Alignment: 0)];
    }

    public override bool Coincides(Carrier other) => RootAlgebraicPoint.AreProportional(Equation, EquationOf(other));

    public override Restriction Along(ConicCarrier host) => new(host.Linear(Equation.X, Equation.Y, Equation.W));

    public override bool Holds(Triple<Real> point) => Equation.Dot(point).Sign == 0;

    protected override Interval ApproxValue(AlgebraicPoint point) =>
        (Equation.X.Approx * point.X) + (Equation.Y.Approx * point.Y) + Equation.W.Approx;

    private static Triple<Real> EquationOf(Carrier straight) =>
        straight is LineCarrier rational ? rational.Equation : ((RootLineCarrier)straight).Equation;
}
