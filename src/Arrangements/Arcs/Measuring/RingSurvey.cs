using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;
using Precise = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Numerics.IPrecision.Of768>;

namespace ExactVoronoi.Arcs;

/// <summary>
/// Measures what consecutive rings enclose: a face or a region. It is the polygon of the vertices plus the edges'
/// bulges. If their errors are too large for the area, all is redone at higher stages. Thread-safe.
/// </summary>
internal sealed class RingSurvey(Dcel dcel, VertexTable vertices, EdgeTable edges)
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
        AreaSum<DoubleDouble> sum = SumQuickly(rings, origin, out double perimeter, out bool rational);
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
        double rounded = rational && !area.RoundsSurely(error) ? ExactArea(rings).ToDouble() : area.High;
        return new Measures(Math.Max(rounded, 0), perimeter * unit.High, (unit * (origin + centroid)).ToPoint());
    }

    private AreaSum<DoubleDouble> SumQuickly(
        ReadOnlySpan<int> rings, RealPoint<DoubleDouble> origin, out double perimeter, out bool rational)
    {
        AreaSum<DoubleDouble> sum = default;
        (perimeter, rational) = (0, true);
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
                rational &= edge.IsStraight && to.IsRational;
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
        for (Stage? stage = Stage.First.Next; stage is not null && !isFinal; stage = stage.Next)
        {
            sum = default;
            foreach (int halfEdge in HalfEdges(rings))
            {
                Fix from = vertices.At(dcel.Origin[halfEdge], stage);
                Fix to = vertices.At(dcel.Origin[Dcel.Twin(halfEdge)], stage);
                RealPoint<Precise> start = RealPoint<Precise>.From(from.Point - origin);
                RealPoint<Precise> end = RealPoint<Precise>.From(to.Point - origin);
                Bulge bulge = edges.At(halfEdge >> 1, stage);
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

    private Rational ExactArea(ReadOnlySpan<int> rings)
    {
        RationalPoint Corner(int halfEdge) => vertices.Exactly(dcel.Origin[halfEdge])!.Value;
        return HalfEdges(rings).Aggregate(
            default(Rational), (sum, halfEdge) => sum + Corner(halfEdge).Cross(Corner(Dcel.Twin(halfEdge)))) / 2;
    }

    private IEnumerable<int> HalfEdges(ReadOnlySpan<int> rings) => rings.ToArray().SelectMany(dcel.Ring);
}
