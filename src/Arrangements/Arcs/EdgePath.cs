namespace ExactVoronoi.Arcs;

/// <summary>A directed edge in world coordinates, over the parameters 0 to 1.</summary>
/// <param name="Source">The position of its first vertex.</param>
/// <param name="Target">The position of its last vertex.</param>
/// <param name="PointAt">The point at a parameter.</param>
/// <param name="TangentAt">The unit vector of travel there.</param>
internal sealed record EdgePath(Point Source, Point Target, Func<double, Point> PointAt, Func<double, Point> TangentAt);
