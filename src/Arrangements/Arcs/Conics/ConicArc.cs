using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge on a hyperbola or a parabola, in closed form. The parameter is linear in a coordinate s across the axis,
/// which is zero at the apex and runs from start to end. The step is their difference, without cancellation.
/// </summary>
internal abstract class ConicArc(double start, double end, double step, EdgeEnds placement) : Arc
{
    public override bool IsStraight => false;

    /// <summary>A bound of the edge's length.</summary>
    protected abstract double Extent { get; }

    public override Point At(double parameter) => parameter switch
    {
        <= 0 => placement.Source.Position,
        >= 1 => placement.Target.Position,
        <= 0.5 => placement.ToWorld(placement.Source, Offset(start, parameter * step)),
        _ => placement.ToWorld(placement.Target, Offset(end, (parameter - 1) * step)),
    };

    public override Point Tangent(double parameter)
    {
        RealPoint<Binary64> velocity =
            Velocity(parameter <= 0.5 ? start + (parameter * step) : end + ((parameter - 1) * step));
        return (1 / velocity.Length * velocity).ToPoint();
    }

    /// <summary>
    /// Marches away from the apex, where the curve bends most. No chord spans the apex of a sharp turn, so the curve
    /// never runs beyond a chord's end.
    /// </summary>
    public override List<double> Sample(double tolerance)
    {
        double limit = placement.ToUnits(tolerance, Extent);
        List<double> parameters = [0];
        if (step > 0 && !(start < 0 && end > 0 && IsBlunt(start, end) && StrideOverApex(start, limit) >= step))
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

    /// <summary>The vector from the point at one s to the point so much further on.</summary>
    protected abstract Point Offset(double from, double change);

    /// <summary>A vector in the direction of travel.</summary>
    protected abstract RealPoint<Binary64> Velocity(double s);

    /// <summary>Whether the curve turns by less than a right angle between points on its two arms.</summary>
    protected abstract bool IsBlunt(double from, double to);

    /// <summary>How far in s a chord may go outward from an s that is not negative, and stay within a limit.</summary>
    protected abstract double Stride(double from, double limit);

    /// <summary>The same for a chord that starts before the apex.</summary>
    protected abstract double StrideOverApex(double from, double limit);

    private static void Append(List<double> parameters, double parameter)
    {
        if (parameter > parameters[^1] && parameter < 1)
        {
            parameters.Add(parameter);
        }
    }

    /// <summary>
    /// The distances in s, short of the extent, at which chords from s = <paramref name="from"/> on end.
    /// </summary>
    private List<double> March(double from, double extent, double limit)
    {
        List<double> distances = [];
        for (double done = Stride(from, limit); done < extent; done += Stride(from + done, limit))
        {
            distances.Add(done);
        }

        return distances;
    }
}
