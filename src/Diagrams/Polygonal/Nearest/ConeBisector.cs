namespace ExactVoronoi.Polygonal;

/// <summary>The line, in one cone of a site p, on which a plane of another site q is as high as p's.</summary>
/// <param name="Site">The other site q, or p itself for a side of the cone.</param>
/// <param name="Facet">The plane's facet.</param>
/// <param name="Height">n · (p - q), in doubles.</param>
/// <param name="Error">A bound of the height's error.</param>
internal readonly record struct ConeBisector(int Site, int Facet, double Height, double Error)
{
    /// <summary>Stands for no bisector, where the region is unbounded.</summary>
    public static ConeBisector None => new(-1, -1, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ConeBisector Of(MetricDistances metric, int center, int site, int facet)
    {
        (double x, double y) = metric.Offset(site, center);
        Point normal = metric.Ball.ApproxNormals[facet];
        return new(site, facet, (normal.X * x) + (normal.Y * y), metric.ErrorBound(Math.Abs(x) + Math.Abs(y)));
    }
}
