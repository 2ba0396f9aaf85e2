using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// The points (X, Y) + s U + t V with |s| and |t| at most 1. Bounds by convexity hold on it as on a box, and it can
/// follow a sliver in any direction.
/// </summary>
/// <remarks>
/// Let M be the sum of the magnitudes of all six numbers. Each operation here moves a side by a few times 2^-53 M, and
/// then pushes it out by 2^-10 of a height. That is more while <see cref="IsThick"/>: heights exceed 2^-38 M.
/// </remarks>
internal readonly record struct Parallelogram(double X, double Y, double Ux, double Uy, double Vx, double Vy)
{
    private const double Growth = 1 + (1.0 / (1 << 10));
    private const double LeastHeight = 1.0 / (1L << 38);

    public bool IsThick => Area > LeastHeight * (Math.Abs(X) + Math.Abs(Y) + Size) * Size;

    /// <summary>At least the distance from the center to a corner.</summary>
    public double Size => Math.Abs(Ux) + Math.Abs(Uy) + Math.Abs(Vx) + Math.Abs(Vy);

    /// <summary>A box around it, to rounding.</summary>
    public Patch Patch => new(X, Y, Growth * (Math.Abs(Ux) + Math.Abs(Vx)), Growth * (Math.Abs(Uy) + Math.Abs(Vy)));

    /// <summary>The steps to the corners of a slightly larger one.</summary>
    public Facet.Steps Steps
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Vector256<double> s = Vector256.Create(-Growth, Growth, -Growth, Growth);
            Vector256<double> t = Vector256.Create(-Growth, -Growth, Growth, Growth);
            return new Facet.Steps((s * Ux) + (t * Vx), (s * Uy) + (t * Vy));
        }
    }

    private double Area => Math.Abs((Ux * Vy) - (Uy * Vx));

    public static Parallelogram Covering(in Box box)
    {
        Patch patch = Patch.Covering(box);
        return new Parallelogram(patch.X, patch.Y, patch.HalfX, 0, 0, patch.HalfY);
    }

    /// <summary>Whether a square lies within the corners that <see cref="Steps"/> gives.</summary>
    public bool Contains(double x, double y, double half) =>
        Math.Abs(((x - X) * Vy) - ((y - Y) * Vx)) + (half * (Math.Abs(Vx) + Math.Abs(Vy))) < Area &&
        Math.Abs(((x - X) * Uy) - ((y - Y) * Ux)) + (half * (Math.Abs(Ux) + Math.Abs(Uy))) < Area;

    public bool MayMeet(in Box box)
    {
        Patch patch = Patch;
        return X + patch.HalfX >= box.MinX && X - patch.HalfX <= box.MaxX &&
            Y + patch.HalfY >= box.MinY && Y - patch.HalfY <= box.MaxY;
    }

    /// <summary>The same set, with U and V exchanged.</summary>
    public Parallelogram Swapped() => new(X, Y, Vx, Vy, Ux, Uy);

    /// <summary>
    /// Two that cover this one, cut along U + λ V for |λ| ≤ 1. As s U + t V = s (U + λ V) + (t - s λ) V, they reach
    /// 1 + |λ| times as far along V.
    /// </summary>
    public (Parallelogram Low, Parallelogram High) Halves(double lambda)
    {
        double half = 0.5 * (1 + Math.Abs(lambda));
        (double ux, double uy) = (Growth * (Ux + (lambda * Vx)), Growth * (Uy + (lambda * Vy)));
        (double vx, double vy) = (half * Vx, half * Vy);
        return (
            new(X - vx, Y - vy, ux, uy, Growth * vx, Growth * vy),
            new(X + vx, Y + vy, ux, uy, Growth * vx, Growth * vy));
    }
}
