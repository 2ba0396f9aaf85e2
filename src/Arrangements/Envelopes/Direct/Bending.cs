using System.Runtime.CompilerServices;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Chooses how to halve a parallelogram. Bounds are as loose as the distances bend, and a distance r bends by
/// (n·h)² / 2r, with n across the line to its focus. The sum of these forms is a metric in which the halves should be
/// square. Where the foci are nearly in line, curves run close together along that line, and so do the cuts.
/// </summary>
/// <remarks>It affects speed alone.</remarks>
internal struct Bending(in Parallelogram shape)
{
    private readonly Parallelogram shape = shape;
    private readonly double size = shape.Size;

    // The form's values at (U, U), (U, V) and (V, V), and the weight of a form that is the same in all directions.
    private double uu, uv, vv, even;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Facet.End end)
    {
        double u = (end.UnitX * shape.Uy) - (end.UnitY * shape.Ux), v = (end.UnitX * shape.Vy) - (end.UnitY * shape.Vx);
        double weight = size / (end.Length + size);

        // The direction n holds at the center only, and turns by about this angle.
        double turn = (Math.Abs(u) + Math.Abs(v)) / (end.Length + (size / 1024));
        (uu, uv, vv) = (uu + (weight * u * u), uv + (weight * u * v), vv + (weight * v * v));
        even += weight * (end.Length < size ? 0.5 : 0.25 * turn * turn);
    }

    public readonly (Parallelogram Low, Parallelogram High) Halves()
    {
        double a = uu + (even * ((shape.Ux * shape.Ux) + (shape.Uy * shape.Uy)));
        double b = uv + (even * ((shape.Ux * shape.Vx) + (shape.Uy * shape.Vy)));
        double c = vv + (even * ((shape.Vx * shape.Vx) + (shape.Vy * shape.Vy)));

        // A slanted cut adds area, so it is made only where the sides are far from square in the metric.
        double lambda = (b / a) * (b / c) > 0.6 ? Math.Clamp(-b / (a > c ? a : c), -1, 1) : 0;
        return (a > c ? shape.Swapped() : shape).Halves(lambda);
    }
}
