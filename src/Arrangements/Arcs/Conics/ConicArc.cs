namespace ExactVoronoi.Arcs;

/// <summary>
/// An edge on a hyperbola or a parabola, in closed form. The parameter is linear in a coordinate s across the axis,
/// which is zero at the apex and runs from start to end. The step is their difference, without cancellation.
/// </summary>
internal abstract class ConicArc(double start, double end, double step, EdgeEnds ends) : Arc
{
    public override bool IsStraight => false;

    /// <summary>An upper bound on the edge's length.</summary>
    protected abstract double Extent { get; }

    public override Point At(double parameter) => parameter switch
    {
        <= 0 => ends.Source.Position,
        >= 1 => ends.Target.Position,
        <= 0.5 => ends.ToWorld(ends.Source, Offset(start, parameter * step)),
        _ => ends.ToWorld(ends.Target, Offset(end, (parameter - 1) * step)),
    };

    public override Point Tangent(double parameter)
    {
        RealPoint<Binary64> velocity =
            Velocity(parameter <= 0.5 ? start + (parameter * step) : end + ((parameter - 1) * step));
        return (1 / velocity.Length * velocity).ToPoint();
    }

    /// <summary>
    /// Steps outward from the apex, where the curvature is greatest. No chord spans the apex of a sharp turn, so the
    /// curve never runs beyond a chord's end.
    /// </summary>
    public override List<double> Sample(double tolerance)
    {
        double limit = ends.ToUnits(tolerance, Extent);
        List<double> parameters = [0];
        if (step > 0 && !(start < 0 && end > 0 && IsBlunt(start, end) && StrideOverApex(start, limit) >= step))
        {
            double apex = Math.Clamp(-start / step, 0, 1);
            double nearestToApex = start >= 0 ? start : end <= 0 ? -end : 0;
            List<double> before = March(nearestToApex, apex * step, limit);
            List<double> after = March(nearestToApex, (1 - apex) * step, limit);
            before.Reverse();
            before.ForEach(distance => Append(parameters, apex - (distance / step)));
            Append(parameters, apex);
            after.ForEach(distance => Append(parameters, apex + (distance / step)));
        }

        parameters.Add(1);
        return parameters;
    }

    /// <summary>The vector from the point at s = from to the point at s = from + change.</summary>
    protected abstract Point Offset(double from, double change);

    /// <summary>A vector in the direction of travel.</summary>
    protected abstract RealPoint<Binary64> Velocity(double s);

    /// <summary>Whether the curve turns by less than a right angle between points on its two arms.</summary>
    protected abstract bool IsBlunt(double from, double to);

    /// <summary>
    /// A step in s, outward from an s that is not negative, whose chord stays within the limit of the curve.
    /// </summary>
    protected abstract double Stride(double from, double limit);

    /// <summary>Such a step for a chord that starts before the apex.</summary>
    protected abstract double StrideOverApex(double from, double limit);

    private static void Append(List<double> parameters, double parameter)
    {
        if (parameter > parameters[^1] && parameter < 1)
        {
            parameters.Add(parameter);
        }
    }

    /// <summary>
    /// The ends of successive chords, as distances in s from <paramref name="from"/> that are less than the extent.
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
