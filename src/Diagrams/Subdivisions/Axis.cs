namespace ExactVoronoi.Subdivisions;

/// <summary>A coordinate. A cut on an axis is a line on which that coordinate is constant.</summary>
internal enum Axis
{
    X,
    Y,
}
