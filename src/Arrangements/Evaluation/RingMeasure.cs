using Multiprecision = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Numerics.IPrecision.Of768>;

namespace ExactVoronoi.Evaluation;

/// <summary>
/// Measures what consecutive rings enclose: a face or a region. That is the polygon of the vertices plus the segments
/// between the edges and their chords. If the error is too large for the area, the sum is redone in higher precisions.
/// Thread-safe.
/// </summary>
internal sealed class RingMeasure(Dcel dcel, VertexTable vertices, EdgeTable edges)
{
    /// <summary>The measures of the faces from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    public Measures OfFaces(int first, int end)
    {
        ReadOnlySpan<int> rings = dcel.RingEdge.AsSpan(dcel.FirstRing[first]..dcel.FirstRing[end]);
        if (rings.IsEmpty)
        {
            return new Measures(0, 0, new Point(double.NaN, double.NaN));
        }

        DoubleDouble unit = vertices.Unit;
        RealPoint<DoubleDouble> origin = vertices[dcel.Origin[rings[0]]].Units;
        AreaSum<DoubleDouble> sum = SumExtended(rings, origin, out double perimeter, out bool exact);
        (DoubleDouble area, RealPoint<DoubleDouble> centroid, double error) = (sum.Area, sum.Centroid, sum.Error);
        if (!sum.IsAccurate)
        {
            AreaSum<Multiprecision> refined = SumMultiprecision(rings, origin.ToDyadic());
            area = DoubleDouble.From(refined.Area.ToDyadic());
            (centroid, error) = (RealPoint<DoubleDouble>.From(refined.Centroid.ToDyadic()), refined.Error);
        }

        // Converting and scaling take 5 roundings.
        area = area * unit * unit;
        error = (error * unit.High * unit.High) + (8 * DoubleDouble.Roundoff * Math.Abs(area.High));
        double rounded = exact && !area.RoundsSurely(error) ? ExactArea(first, end)!.ToDouble() : area.High;
        return new Measures(Math.Max(rounded, 0), perimeter * unit.High, (unit * (origin + centroid)).ToPoint());
    }

    /// <summary>
    /// The exact area of some faces, if their edges are straight and their vertices are sums of roots.
    /// </summary>
    public RootSum? ExactArea(int first, int end)
    {
        int[] halfEdges = [.. HalfEdges(dcel.RingEdge.AsSpan(dcel.FirstRing[first]..dcel.FirstRing[end]))];
        Dictionary<int, RootPoint?> corners = halfEdges.Select(halfEdge => dcel.Origin[halfEdge]).Distinct()
            .ToDictionary(vertex => vertex, vertex => vertices[vertex].IsExact ? vertices.InRoots(vertex) : null);
        if (corners.ContainsValue(null) || !Array.TrueForAll(halfEdges, halfEdge => edges[halfEdge >> 1].IsStraight))
        {
            return null;
        }

        var basis = RootBasis.Of(corners.Values.SelectMany(corner => (RootSum[])[corner!.X, corner.Y]));
        SurdPoint At(int halfEdge) =>
            new(basis.Express(corners[dcel.Origin[halfEdge]]!.X), basis.Express(corners[dcel.Origin[halfEdge]]!.Y));
        return RootSum.From(0.5 * halfEdges.Aggregate(
            default(Surd), (sum, halfEdge) => sum + At(halfEdge).Cross(At(Dcel.Twin(halfEdge)))));
    }

    private AreaSum<DoubleDouble> SumExtended(
        ReadOnlySpan<int> rings, RealPoint<DoubleDouble> origin, out double perimeter, out bool exact)
    {
        AreaSum<DoubleDouble> sum = default;
        (perimeter, exact) = (0, true);
        foreach (int first in rings)
        {
            int halfEdge = first;
            VertexEstimate from = vertices[dcel.Origin[first]];
            RealPoint<DoubleDouble> start = from.Units - origin;
            do
            {
                VertexEstimate to = vertices[dcel.Origin[Dcel.Twin(halfEdge)]];
                RealPoint<DoubleDouble> end = to.Units - origin;
                EdgeMeasure edge = edges[halfEdge >> 1];
                sum.AddChord(start, end, from.Error + to.Error);
                if (!edge.IsStraight)
                {
                    bool reversed = (halfEdge & 1) != 0;
                    RealPoint<DoubleDouble> moment = new(edge.Moment.X, edge.Moment.Y);
                    sum.AddSegment(reversed ? end : start, edge.Area, moment, edge.AreaError, reversed);
                }

                perimeter += edge.Length;
                exact &= edge.IsStraight && to.IsExact;
                (halfEdge, from, start) = (dcel.Next[halfEdge], to, end);
            }
            while (halfEdge != first);
        }

        return sum;
    }

    private AreaSum<Multiprecision> SumMultiprecision(ReadOnlySpan<int> rings, DyadicPoint origin)
    {
        AreaSum<Multiprecision> sum = default;
        bool isFinal = false;
        for (ArcPrecision? precision = ArcPrecision.First.Next; precision is not null && !isFinal;
            precision = precision.Next)
        {
            sum = default;
            foreach (int halfEdge in HalfEdges(rings))
            {
                VertexEnclosure from = vertices.At(dcel.Origin[halfEdge], precision);
                VertexEnclosure to = vertices.At(dcel.Origin[Dcel.Twin(halfEdge)], precision);
                RealPoint<Multiprecision> start = RealPoint<Multiprecision>.From(from.Point - origin);
                RealPoint<Multiprecision> end = RealPoint<Multiprecision>.From(to.Point - origin);
                SegmentMoments segment = edges.At(halfEdge >> 1, precision);
                bool reversed = (halfEdge & 1) != 0;
                sum.AddChord(start, end, from.Error + to.Error);
                RealPoint<Multiprecision> moment = RealPoint<Multiprecision>.From(segment.Moment);
                sum.AddSegment(
                    reversed ? end : start, Multiprecision.From(segment.Area), moment, segment.AreaError, reversed);
                isFinal |= segment.IsFinal;
            }

            isFinal |= sum.IsAccurate;
        }

        return sum;
    }

    private IEnumerable<int> HalfEdges(ReadOnlySpan<int> rings) => rings.ToArray().SelectMany(dcel.Ring);
}
