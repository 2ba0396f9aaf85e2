namespace ExactVoronoi.Curved;

/// <summary>
/// Chooses how to halve a quadrilateral. Bounds are as loose as the distances are curved: over a step h, a distance r
/// leaves its tangent plane by (n·h)² / 2r, where n is normal to the line to its focus. The sum of these quadratic
/// forms is a metric in which the halves should be square. Where the foci are nearly in line, curves run close together
/// along that line, and so do the cuts.
/// </summary>
/// <remarks>It affects speed alone.</remarks>
internal struct SplitHeuristic
{
    private readonly Point u, v;
    private readonly double size;

    // The form's values at (U, U), (U, V) and (V, V), and the weight of a form that is the same in all directions.
    private double uu, uv, vv, even;

    public SplitHeuristic(in Quadrilateral cell)
    {
        (u, v) = (cell.U, cell.V);
        size = 0.5 * (Math.Abs(u.X) + Math.Abs(u.Y) + Math.Abs(v.X) + Math.Abs(v.Y));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in CostLinearization.End end)
    {
        double acrossU = (end.UnitX * u.Y) - (end.UnitY * u.X), acrossV = (end.UnitX * v.Y) - (end.UnitY * v.X);
        double weight = size / (end.Length + size);
        uu += weight * acrossU * acrossU;
        uv += weight * acrossU * acrossV;
        vv += weight * acrossV * acrossV;

        // The direction n holds at the center only, and turns by about this angle.
        double turn = 0.5 * (Math.Abs(acrossU) + Math.Abs(acrossV)) / (end.Length + (size / 1024));
        even += weight * (end.Length < size ? 0.5 : 0.25 * turn * turn);
    }

    public readonly Quadrilateral.Halves? Halve(in Quadrilateral cell)
    {
        double a = uu + (even * ((u.X * u.X) + (u.Y * u.Y)));
        double b = uv + (even * ((u.X * v.X) + (u.Y * v.Y)));
        double c = vv + (even * ((v.X * v.X) + (v.Y * v.Y)));

        // A slanted cut is made only where the sides are far from square in the metric. It is normal to the longer.
        if ((b / a) * (b / c) > 0.6)
        {
            (Point longer, Point shorter, double share) = a > c ? (u, v, b / a) : (v, u, b / c);
            if (cell.HalveAlong(
                new Point(shorter.X - (share * longer.X), shorter.Y - (share * longer.Y))) is { } halves)
            {
                return halves;
            }
        }

        return cell.Halve(halvesU: a > c);
    }
}
