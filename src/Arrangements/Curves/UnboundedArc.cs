namespace ExactVoronoi.Curves;

/// <summary>An edge that runs to infinity. No parameter from 0 to 1 can run along it.</summary>
internal sealed class UnboundedArc(Curve curve) : Arc
{
    public override bool IsStraight => CurveTraits.Of(curve).IsStraight;

    public override Point At(double parameter) => throw NoParameter();

    public override Point Tangent(double parameter) =>
        IsStraight ? new StraightArc(curve, default, default).Tangent(parameter) : throw NoParameter();

    public override List<double> Sample(double tolerance) => throw NoParameter();

    private static InvalidOperationException NoParameter() =>
        new("The edge runs to infinity, so it has no point at a parameter. Use its curve.");
}
