namespace ExactVoronoi.Tests.Arranging;

/// <summary>The curves that a <see cref="CurveSpec"/> can give, the simplest first.</summary>
internal enum CurveKind
{
    Line,
    Ray,
    Segment,
    Bisector,
    Hyperbola,
    Parabola,
}
