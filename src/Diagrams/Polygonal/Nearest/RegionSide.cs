namespace ExactVoronoi.Polygonal;

/// <summary>
/// A side of a site's region, defined by four planes, each numbered site × facets + facet. It lies where the first two
/// are equally high, and has its ends where a third is as high too. So two sides with the same planes are the same
/// segment.
/// </summary>
/// <param name="Own">The plane that is the lower on the left.</param>
/// <param name="Other">The plane that is the lower on the right.</param>
/// <param name="Start">The third plane at the start, or its complement if the ring may go straight on there.</param>
/// <param name="End">The third plane at the end, likewise.</param>
internal record struct RegionSide(int Own, int Other, int Start, int End)
{
    /// <summary>Whether the ring surely bends at both ends.</summary>
    public readonly bool IsSharp => Start >= 0 && End >= 0;

    public readonly RegionSide Reversed => new(Other, Own, End, Start);

    public static AffineForm Line(MetricDistances metric, int own, int other)
    {
        int facets = metric.Ball.Facets;
        return metric.Between(own / facets, own % facets, other / facets, other % facets);
    }

    public readonly ExactSegment ToSegment(MetricDistances metric, AffinePoint? from)
    {
        (AffineForm line, int own) = (Line(metric, Own, Other), Own);
        AffinePoint At(int third) => AffinePoint.Of(line, Line(metric, own, third < 0 ? ~third : third));
        return new ExactSegment(line, from ?? At(Start), At(End));
    }
}
