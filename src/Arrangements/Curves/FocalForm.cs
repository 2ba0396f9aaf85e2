namespace ExactVoronoi.Curves;

/// <summary>
/// A curve's function as distances to foci, less a constant. The foci at even indices are added, the others subtracted.
/// A line has no foci, and its equation instead.
/// </summary>
internal sealed record FocalForm(RationalPoint[] Foci, RootSum Difference)
{
    public FocalForm(Line line)
        : this([], RootSum.Zero) => Line = line;

    public Line? Line { get; }
}
