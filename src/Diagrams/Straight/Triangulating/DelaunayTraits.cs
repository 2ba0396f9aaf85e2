namespace ExactVoronoi.Straight;

/// <summary>The Delaunay triangulation: no triangle's circle holds a site.</summary>
internal readonly struct DelaunayTraits(Point[] points) : ITriangulationTraits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Orientation(int a, int b, int c) => Predicates.Orientation.Of(points[a], points[b], points[c]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Conflict(int a, int b, int c, int d) => InCircle.Of(points[a], points[b], points[c], points[d]);
}
