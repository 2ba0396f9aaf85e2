using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Tours;

/// <summary>
/// The distance to a site over a box, at its four corners: the tangent plane at the center, and the excess over it.
/// </summary>
internal struct Cone
{
    public Vector256<double> Plane;
    public Vector256<double> Excess;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cone Of(double siteX, double siteY, in Patch patch, in Facet.Steps steps)
    {
        double x = patch.X - siteX, y = patch.Y - siteY, length = Math.Sqrt((x * x) + (y * y)), inverse = length > 0
            ? 1 / length
            : 0;
        (Vector256<double> cornerX, Vector256<double> cornerY) =
            (Vector256.Create(x) + steps.X, Vector256.Create(y) + steps.Y);
        Vector256<double> plane = Vector256.Create(length) + (steps.X * (x * inverse)) + (steps.Y * (y * inverse));
        return new Cone { Plane = plane, Excess = Vector256.Sqrt((cornerX * cornerX) + (cornerY * cornerY)) - plane };
    }

    /// <summary>
    /// A lower bound over the box of this distance less another. This plane less the other distance is concave, so it
    /// is least at a corner. Far from both sites there is a second bound, which shrinks with the gap between them: the
    /// difference P times the sum S is linear.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double LeastLead(in Cone other)
    {
        Vector256<double> theirs = other.Plane + other.Excess, planes = Plane + other.Plane;
        double plain = -Facet.Greatest(theirs - Plane);
        if (!Vector256.GreaterThanAll(planes, (Excess + other.Excess) * 8))
        {
            return plain;
        }

        // P S / (the plane of S) is a ratio of linear functions, so it too is least at a corner. It is P times a factor
        // between 1 and the greatest ratio of S to its plane.
        Vector256<double> mine = Plane + Excess, stretch = (mine + theirs) / planes;
        double ratio = -Facet.Greatest((theirs - mine) * stretch), paired = ratio < 0 ? ratio
            : ratio / Facet.Greatest(stretch);
        return paired > plain ? paired : plain;
    }
}
