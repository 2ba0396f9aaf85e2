namespace ExactVoronoi.Curved;

/// <summary>A line on which a difference of costs is exactly zero.</summary>
/// <param name="Line">The line.</param>
/// <param name="Limit">If not null, the difference is zero only where this line's function is negative.</param>
internal sealed record ZeroLine(Line Line, Line? Limit);
