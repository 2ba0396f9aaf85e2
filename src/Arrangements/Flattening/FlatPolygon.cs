namespace ExactVoronoi;

/// <summary>A polygon in doubles that is valid by the OGC's rules. Immutable and thread-safe.</summary>
public sealed class FlatPolygon
{
    internal FlatPolygon(IEnumerable<List<Point>> rings) =>
        Rings = Array.AsReadOnly<IReadOnlyList<Point>>([.. rings.Select(ring => Array.AsReadOnly(ring.ToArray()))]);

    /// <summary>
    /// The outer ring, counterclockwise, and then the holes, clockwise. No ring repeats a point, not even its first.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Point>> Rings { get; }
}
