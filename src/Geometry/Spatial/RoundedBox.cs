namespace ExactVoronoi.Spatial;

/// <summary>The points within a radius of a box. Disks are bounded by their centers' box and largest radius.</summary>
internal readonly record struct RoundedBox(Box Box, double Radius = 0)
{
    public RoundedBox Union(in RoundedBox other) => new(Box.Union(other.Box), Math.Max(Radius, other.Radius));
}
