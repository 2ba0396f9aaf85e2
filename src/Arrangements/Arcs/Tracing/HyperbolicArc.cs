using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge on a hyperbola, in closed form. The parameter is linear in the s of <see cref="Branch{T}"/>.
/// </summary>
internal sealed class HyperbolicArc(Branch<Binary64> branch, Placement placement) : Arc
{
    private readonly double a = branch.A.ToDouble(), b = branch.B.ToDouble();
    private readonly double start = branch.Start.ToDouble(), end = branch.End.ToDouble(), step = branch.Step.ToDouble();
    private readonly RealPoint<Binary64> axis = branch.Axis;

    public override bool IsStraight => false;

    public override Point At(double parameter) => parameter switch
    {
        <= 0 => placement.Source.Position,
        >= 1 => placement.Target.Position,
        <= 0.5 => placement.ToWorld(placement.Source, Offset(start, parameter * step)),
        _ => placement.ToWorld(placement.Target, Offset(end, (parameter - 1) * step)),
    };

    public override Point Tangent(double parameter)
    {
        double s = parameter <= 0.5 ? start + (parameter * step) : end + ((parameter - 1) * step);
        RealPoint<Binary64> velocity = axis.Compose(a * (s / Cosh(s)), b);
        return (1 / velocity.Length * velocity).ToPoint();
    }

    /// <summary>
    /// Marches away from the apex, where the curve bends most. No chord spans the apex of a sharp turn, so the curve
    /// never runs beyond a chord's end.
    /// </summary>
    public override List<double> Sample(double tolerance)
    {
        double limit = placement.ToUnits(tolerance, Math.Abs(step) * (Math.Abs(a) + b));
        List<double> parameters = [0];
        if (step > 0 && !IsFlat(limit))
        {
            double apex = Math.Clamp(-start / step, 0, 1), least = start >= 0 ? start : end <= 0 ? -end : 0;
            List<double> before = March(least, apex * step, limit), after = March(least, (1 - apex) * step, limit);
            before.Reverse();
            before.ForEach(distance => Append(parameters, apex - (distance / step)));
            Append(parameters, apex);
            after.ForEach(distance => Append(parameters, apex + (distance / step)));
        }

        parameters.Add(1);
        return parameters;
    }

    private static double Cosh(double sinh) => Math.Sqrt(1 + (sinh * sinh));

    private static void Append(List<double> parameters, double parameter)
    {
        if (parameter > parameters[^1] && parameter < 1)
        {
            parameters.Add(parameter);
        }
    }

    private Point Offset(double from, double change)
    {
        double s = from + change;
        return axis.Compose(a * change * ((s + from) / (Cosh(s) + Cosh(from))), b * change).ToPoint();
    }

    /// <summary>
    /// Whether one chord will do for an edge that passes the apex and turns by less than a right angle.
    /// </summary>
    private bool IsFlat(double limit) =>
        start < 0 && end > 0 && a * a * -start * end < b * b * Cosh(start) * Cosh(end)
        && Stride(start, 0, limit) >= step;

    /// <summary>
    /// The distances in s, short of the extent, at which chords from s = <paramref name="from"/> on end.
    /// </summary>
    private List<double> March(double from, double extent, double limit)
    {
        List<double> distances = [];
        for (double done = Stride(from, from, limit); done < extent; done += Stride(from + done, from + done, limit))
        {
            distances.Add(done);
        }

        return distances;
    }

    /// <summary>
    /// A chord over the angles m - h to m + h is (cosh h - 1) |a| b / speed(m) from the curve. The speed grows with
    /// |s|, so its value at the chord's least |s| gives a safe h.
    /// </summary>
    private double Stride(double from, double least, double limit)
    {
        double speed = Math.Sqrt((a * a * least * least) + (b * b * (1 + (least * least))));
        double rise = limit * speed / (Math.Abs(a) * b), sinh = Math.Sqrt(rise * (rise + 2));
        return 2 * sinh * ((from * sinh) + (Cosh(from) * (1 + rise)));
    }
}
