using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Tours;

/// <summary>A tour's cost at a box's corners, to test other tours against, as a <see cref="Facet"/> does.</summary>
internal readonly struct Rival(int first, in Cone start, int last, in Cone end, double inner)
{
    private readonly Vector256<double> plane = start.Plane + end.Plane + Vector256.Create(inner);
    private readonly Vector256<double> firstExcess = start.Excess;
    private readonly Vector256<double> lastExcess = end.Excess;

    /// <summary>Whether a tour with these end sites and this tangent plane costs more throughout the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Beats(int otherFirst, int otherLast, Vector256<double> otherPlane, double slack) =>
        Vector256.GreaterThanAll(
        otherPlane - plane
            - (firstExcess & Facet.Unless((first == otherFirst) | (first == otherLast)))
            - (lastExcess & Facet.Unless((last == otherFirst) | (last == otherLast))),
        Vector256.Create(slack));
}
