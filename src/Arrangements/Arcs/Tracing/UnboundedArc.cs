namespace ExactVoronoi.Arcs;

/// <summary>A ray or a whole line. It has a direction, but no parameter from 0 to 1 can run along it.</summary>
internal sealed class UnboundedArc(Line line) : Arc
{
    public override bool IsStraight => true;

    public override Point At(double parameter) => throw NoParameter();

    public override Point Tangent(double parameter) => new StraightArc(line, default, default).Tangent(parameter);

    public override List<double> Sample(double tolerance) => throw NoParameter();

    private static InvalidOperationException NoParameter() =>
        new("The edge is a ray or a line, so it has no point at a parameter. Use its curve and its tangent.");
}
