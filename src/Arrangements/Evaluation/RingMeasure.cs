using Multiprecision = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Numerics.IPrecision.Of768>;

namespace ExactVoronoi.Evaluation;

/// <summary>
/// Measures what consecutive rings enclose: a face or a region. That is the polygon of the vertices plus the segments
/// between the edges and their chords. If the error is too large for the area, the sum is redone in higher precisions.
/// Thread-safe.
/// </summary>
internal sealed class RingMeasure(Dcel dcel, VertexTable vertices, EdgeTable edges)
{
    // Goals are multiples of the step, so that the faces on both sides of an edge often share its result.
    private const int BitStep = 16, SpareBits = 4, MostBits = 512;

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
        AreaSum<DoubleDouble> sum = SumExtended(rings, origin, out Interval perimeter, out bool exact);
        (DoubleDouble area, RealPoint<DoubleDouble> centroid, double error) = (sum.Area, sum.Centroid, sum.Error);
        if (!sum.IsAccurate && Refine(rings, origin.ToDyadic(), new(area.High, error), perimeter.Mid) is { } refined)
        {
            area = DoubleDouble.From(refined.Area.ToDyadic());
            (centroid, error) = (RealPoint<DoubleDouble>.From(refined.Centroid.ToDyadic()), refined.Error);
        }

        // Converting and scaling take 5 roundings.
        area = area * unit * unit;
        error = (error * unit.High * unit.High) + (8 * DoubleDouble.Roundoff * Math.Abs(area.High))
            + Interval.Underflow;
        (double rounded, error) =
            exact && !area.RoundsSurely(error) ? (ExactArea(first, end)!.ToDouble(), 0) : (area.High, error);
        perimeter *= Interval.Rounded(unit.High);
        return new Measures(
            Math.Max(rounded, 0),
            perimeter.Mid,
            (unit * (origin + centroid)).ToPoint(),
            double.IsNaN(error) ? double.PositiveInfinity : Interval.Rounded(rounded, error).Radius,
            double.IsNaN(perimeter.Radius) ? double.PositiveInfinity : perimeter.Radius);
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
        ReadOnlySpan<int> rings, RealPoint<DoubleDouble> origin, out Interval perimeter, out bool exact)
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
                double error = from.Error + to.Error, rounding = DoubleDouble.Roundoff * (start.Size + end.Size);
                EdgeMeasure edge =
                    edges.InRing(halfEdge >> 1, sum.AddChord(start, end, error).ToPoint(), error + rounding);
                if (!edge.IsStraight)
                {
                    bool reversed = (halfEdge & 1) != 0;
                    RealPoint<DoubleDouble> moment = new(edge.Moment.X, edge.Moment.Y);
                    sum.AddSegment(reversed ? end : start, edge.Area, moment, edge.AreaError, reversed);
                }

                perimeter += new Interval(edge.Length, edge.LengthError);
                exact &= edge.IsStraight && to.IsExact;
                (halfEdge, from, start) = (dcel.Next[halfEdge], to, end);
            }
            while (halfEdge != first);
        }

        return sum;
    }

    /// <summary>
    /// The bits that the edges' quadratures need for an area. Their errors add up to about the tolerance times the
    /// squared perimeter. An area that is lost in its error is guessed to lie well below that.
    /// </summary>
    private static int BitsFor(Interval area, double perimeter)
    {
        double square = perimeter * perimeter;
        double guess = double.MaxNumber(area.Mid, double.MinNumber(area.Radius, square) / (1 << 16));
        int bits = guess > 0 ? Math.ILogB(square / EdgeTable.Accuracy) - Math.ILogB(guess) + SpareBits : MostBits;
        return Math.Clamp((bits + BitStep - 1) / BitStep * BitStep, BitStep, MostBits);
    }

    /// <summary>
    /// Sums again until the area is accurate, or the precisions or the quadratures' limits run out. Gives the best sum,
    /// or null if none is better than the first.
    /// </summary>
    private AreaSum<Multiprecision>? Refine(
        ReadOnlySpan<int> rings, DyadicPoint origin, Interval area, double perimeter)
    {
        AreaSum<Multiprecision>? best = null;
        ArcPrecision? precision = ArcPrecision.First.Next;
        for (int bits = 0, exhausted = 0; precision is not null && exhausted < EdgeTable.MostExhausted;)
        {
            bits = Math.Min(Math.Max(BitsFor(area, perimeter), bits + BitStep), precision.ToleranceBits);
            AreaSum<Multiprecision> sum = Sum(rings, origin, precision, bits, out bool isExhausted);
            if (sum.Error < area.Radius || double.IsNaN(area.Radius))
            {
                (best, area) = (sum, new Interval(sum.Area.ToDouble(), sum.Error));
            }

            if (sum.IsAccurate)
            {
                break;
            }

            // A precision is kept for as long as it reaches its goals, and can reach the next.
            bool reachedGoal = sum.Error <= Math.ScaleB(perimeter * perimeter, SpareBits - bits);
            exhausted += isExhausted ? 1 : 0;
            precision = reachedGoal && Math.Max(BitsFor(area, perimeter), bits + 1) <= precision.ToleranceBits
                ? precision
                : precision.Next;
        }

        return best;
    }

    private AreaSum<Multiprecision> Sum(
        ReadOnlySpan<int> rings, DyadicPoint origin, ArcPrecision precision, int bits, out bool isExhausted)
    {
        AreaSum<Multiprecision> sum = default;
        isExhausted = false;
        foreach (int halfEdge in HalfEdges(rings))
        {
            VertexEnclosure from = vertices.At(dcel.Origin[halfEdge], precision);
            VertexEnclosure to = vertices.At(dcel.Origin[Dcel.Twin(halfEdge)], precision);
            RealPoint<Multiprecision> start = RealPoint<Multiprecision>.From(from.Point - origin);
            RealPoint<Multiprecision> end = RealPoint<Multiprecision>.From(to.Point - origin);
            SegmentMoments segment = edges.At(halfEdge >> 1, precision, bits);
            bool reversed = (halfEdge & 1) != 0;
            sum.AddChord(start, end, from.Error + to.Error);
            RealPoint<Multiprecision> moment = RealPoint<Multiprecision>.From(segment.Moment);
            sum.AddSegment(
                reversed ? end : start, Multiprecision.From(segment.Area), moment, segment.AreaError, reversed);
            isExhausted |= segment.IsExhausted;
        }

        return sum;
    }

    private IEnumerable<int> HalfEdges(ReadOnlySpan<int> rings) => rings.ToArray().SelectMany(dcel.Ring);
}
