namespace ExactVoronoi.Flattening;

/// <summary>
/// A segment that stands for a part of an arc. Its estimates only say where to add points: whether a drawing is
/// valid is decided exactly, elsewhere.
/// </summary>
internal sealed class Chord(Arc arc, (double Parameter, Point Point) start, (double Parameter, Point Point) end)
{
    private const int MaxSteps = 100;

    private double? bulge;

    public Point From => start.Point;

    public Point To => end.Point;

    public double Length { get; } = Distance(start.Point, end.Point);

    /// <summary>How far the arc deviates from the segment, judged by three points.</summary>
    public double Bulge => bulge ??= Math.Max(DeviationAt(0.5), Math.Max(DeviationAt(0.25), DeviationAt(0.75)));

    public static double Distance(Point a, Point b) => new Box(a.X, a.Y, b.X, b.Y).Diagonal;

    /// <summary>The point of the arc at a share of this chord's range of parameters.</summary>
    public (double Parameter, Point Point) At(double share)
    {
        double parameter = start.Parameter + (share * (end.Parameter - start.Parameter));
        return (parameter, arc.At(parameter));
    }

    /// <summary>The part of the step from a to b that goes the way of the segment.</summary>
    public double Along(Point a, Point b) =>
        (((To.X - From.X) * (b.X - a.X)) + ((To.Y - From.Y) * (b.Y - a.Y))) / Length;

    /// <summary>The part of the step from a to b that goes to the left of the segment.</summary>
    public double Across(Point a, Point b) =>
        (((To.X - From.X) * (b.Y - a.Y)) - ((To.Y - From.Y) * (b.X - a.X))) / Length;

    /// <summary>Whether a point lies between the perpendiculars at the two ends.</summary>
    public bool IsBeside(Point point) => Along(From, point) > 0 && Along(point, To) > 0;

    /// <summary>Where the arc meets the perpendicular through a point beside the segment (Illinois method).</summary>
    public (double Parameter, Point Point) ProjectOntoArc(Point point, double precision)
    {
        (double older, double newer) = (0, 1);
        (double olderResidual, double newerResidual) = (Along(point, From), Along(point, To));
        for (int step = 0; ; step++)
        {
            double share = newer + ((older - newer) * newerResidual / (newerResidual - olderResidual));
            (double Parameter, Point Point) found = At(Math.Clamp(share, 0, 1));
            double residual = Along(point, found.Point);
            if (Math.Abs(residual) <= precision || older == newer || step == MaxSteps)
            {
                return found;
            }

            bool sameSide = (residual > 0) == (newerResidual > 0);
            (older, olderResidual) = sameSide ? (older, olderResidual / 2) : (newer, newerResidual);
            (newer, newerResidual) = (share, residual);
        }
    }

    /// <summary>The chords through those of the given points that are inside this chord's range.</summary>
    public List<Chord> Split(IEnumerable<(double Parameter, Point Point)> cuts)
    {
        List<Chord> parts = [];
        (double Parameter, Point Point) last = start;
        foreach ((double Parameter, Point Point) cut in cuts.OrderBy(cut => cut.Parameter))
        {
            if (cut.Parameter > last.Parameter && cut.Parameter < end.Parameter)
            {
                parts.Add(new Chord(arc, last, cut));
                last = cut;
            }
        }

        parts.Add(parts.Count == 0 ? this : new Chord(arc, last, end));
        return parts;
    }

    private double DeviationAt(double share)
    {
        Point point = At(share).Point;
        return IsBeside(point) ? Math.Abs(Across(From, point)) : Math.Min(Distance(From, point), Distance(To, point));
    }
}
