using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;
using Precise = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Numerics.IPrecision.Of768>;

namespace ExactVoronoi.Evaluation;

/// <summary>
/// Measures what consecutive rings enclose: a face or a region. It is the polygon of the vertices plus the edges'
/// bulges. If their errors are too large for the area, all is redone at higher stages. Thread-safe.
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
        AreaSum<DoubleDouble> sum = SumQuickly(rings, origin, out double perimeter, out bool exact);
        (DoubleDouble area, RealPoint<DoubleDouble> centroid, double error) = (sum.Area, sum.Centroid, sum.Error);
        if (!sum.IsAccurate)
        {
            AreaSum<Precise> precise = SumPrecisely(rings, origin.ToDyadic());
            area = DoubleDouble.From(precise.Area.ToDyadic());
            (centroid, error) = (RealPoint<DoubleDouble>.From(precise.Centroid.ToDyadic()), precise.Error);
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

    private AreaSum<DoubleDouble> SumQuickly(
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
                    sum.AddBulge(reversed ? end : start, edge.Area, moment, edge.AreaError, reversed);
                }

                perimeter += edge.Length;
                exact &= edge.IsStraight && to.IsExact;
                (halfEdge, from, start) = (dcel.Next[halfEdge], to, end);
            }
            while (halfEdge != first);
        }

        return sum;
    }

    private AreaSum<Precise> SumPrecisely(ReadOnlySpan<int> rings, DyadicPoint origin)
    {
        AreaSum<Precise> sum = default;
        bool isFinal = false;
        for (ArcPrecision? stage = ArcPrecision.First.Next; stage is not null && !isFinal; stage = stage.Next)
        {
            sum = default;
            foreach (int halfEdge in HalfEdges(rings))
            {
                VertexEnclosure from = vertices.At(dcel.Origin[halfEdge], stage);
                VertexEnclosure to = vertices.At(dcel.Origin[Dcel.Twin(halfEdge)], stage);
                RealPoint<Precise> start = RealPoint<Precise>.From(from.Point - origin);
                RealPoint<Precise> end = RealPoint<Precise>.From(to.Point - origin);
                SegmentMoments bulge = edges.At(halfEdge >> 1, stage);
                bool reversed = (halfEdge & 1) != 0;
                sum.AddChord(start, end, from.Error + to.Error);
                RealPoint<Precise> moment = RealPoint<Precise>.From(bulge.Moment);
                sum.AddBulge(reversed ? end : start, Precise.From(bulge.Area), moment, bulge.AreaError, reversed);
                isFinal |= bulge.IsFinal;
            }

            isFinal |= sum.IsAccurate;
        }

        return sum;
    }

    private IEnumerable<int> HalfEdges(ReadOnlySpan<int> rings) => rings.ToArray().SelectMany(dcel.Ring);
}
