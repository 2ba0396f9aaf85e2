namespace ExactVoronoi.Arcs;

/// <summary>An edge on a <see cref="Line"/> or a <see cref="RootLine"/>.</summary>
internal sealed class StraightArc(Curve line, Point source, Point target) : Arc
{
    public override bool IsStraight => true;

    public override Point At(double parameter) =>
        parameter <= 0.5 ? Toward(source, target, parameter) : Toward(target, source, 1 - parameter);

    /// <summary>Taken from the line, because the ends of a short edge may round to one point.</summary>
    public override Point Tangent(double parameter)
    {
        var equation = RootLine.Of(line);
        DyadicPoint direction = new DyadicPoint(equation.A.Approximate(64), equation.B.Approximate(64)).Perpendicular;
        return direction.Divide(direction.Length(64), 64).ToPoint();
    }

    public override List<double> Sample(double tolerance) => [0, 1];

    private static Point Toward(Point from, Point to, double fraction) =>
        new(from.X + (fraction * (to.X - from.X)), from.Y + (fraction * (to.Y - from.Y)));
}
