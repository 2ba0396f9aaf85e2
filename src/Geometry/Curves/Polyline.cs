namespace ExactVoronoi;

/// <summary>
/// A chain of straight segments with exact vertices, which may come from infinity and run there on rays. Immutable and
/// thread-safe.
/// </summary>
public sealed class Polyline
{
    private readonly Lazy<IReadOnlyList<CurvePiece>> pieces;

    internal Polyline(RootPoint[] vertices, RootPoint? startRay = null, RootPoint? endRay = null)
    {
        (Vertices, StartRay, EndRay) = (vertices.AsReadOnly(), startRay, endRay);
        pieces = new(() => Split().ToArray().AsReadOnly());
    }

    /// <summary>One point or more, in order. A closed polyline ends with its first.</summary>
    public IReadOnlyList<RootPoint> Vertices { get; }

    /// <summary>The vector from the first vertex back toward infinity, or null if the polyline starts there.</summary>
    public RootPoint? StartRay { get; }

    /// <summary>The vector from the last vertex on toward infinity, or null if the polyline ends there.</summary>
    public RootPoint? EndRay { get; }

    /// <summary>The rays and segments in order, directed as the polyline is, as an arrangement takes them.</summary>
    public IReadOnlyList<CurvePiece> Pieces => pieces.Value;

    /// <summary>The polyline through some points. It may cross and overlap itself.</summary>
    /// <param name="vertices">The points, in order.</param>
    /// <param name="startRay">The <see cref="StartRay"/>, of any length but zero.</param>
    /// <param name="endRay">The <see cref="EndRay"/>, of any length but zero.</param>
    /// <exception cref="ArgumentException">
    /// There is no vertex, one is null, equals the one before or has a coordinate beyond 1e30, or a ray is zero.
    /// </exception>
    public static Polyline Through(
        IEnumerable<RootPoint> vertices, RootPoint? startRay = null, RootPoint? endRay = null)
    {
        ArgumentNullException.ThrowIfNull(vertices);
        RootPoint[] all = [.. vertices];
        for (int i = 0; i < Math.Max(all.Length, 1); i++)
        {
            string? fault = all.ElementAtOrDefault(i)?.ToPoint() is not Point near ? "is missing"
                : Math.Max(Math.Abs(near.X), Math.Abs(near.Y)) > PointSet.MaxMagnitude ? "has a coordinate beyond 1e30"
                : i > 0 && all[i] == all[i - 1] ? "equals the one before it"
                : null;
            if (fault is not null)
            {
                throw new ArgumentException($"Vertex {i} {fault}.", nameof(vertices));
            }
        }

        return new Polyline(all, RequireRay(startRay, nameof(startRay)), RequireRay(endRay, nameof(endRay)));
    }

    private static RootPoint? RequireRay(RootPoint? ray, string name) =>
        ray is { X.Sign: 0, Y.Sign: 0 } ? throw new ArgumentException("A ray's vector cannot be zero.", name) : ray;

    private static Curve LineThrough(RootPoint point, RootPoint direction) =>
        RootLine.FromEquation(direction.Y, -direction.X, direction.Cross(point));

    private IEnumerable<CurvePiece> Split()
    {
        if (StartRay is not null)
        {
            yield return new CurvePiece(LineThrough(Vertices[0], StartRay).Reversed(), null, Vertices[0]);
        }

        foreach ((RootPoint from, RootPoint to) in Vertices.Zip(Vertices.Skip(1)))
        {
            yield return new CurvePiece(LineThrough(from, to - from), from, to);
        }

        if (EndRay is not null)
        {
            yield return new CurvePiece(LineThrough(Vertices[^1], EndRay), Vertices[^1], null);
        }
    }
}
