namespace ExactVoronoi.Tests;

/// <summary>The models of point sites, the simplest first.</summary>
internal enum ModelKind
{
    Nearest,
    Farthest,
    Order,
    Ordered,
    Multiple,
    Tour,
}
