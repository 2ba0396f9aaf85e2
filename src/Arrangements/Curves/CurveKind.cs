namespace ExactVoronoi.Curves;

/// <summary>The kinds of curve that outputs tell apart, in the order in which drawings list their layers.</summary>
internal enum CurveKind
{
    Line,
    Hyperbola,
    FourFocus,
    Parabola,
}
