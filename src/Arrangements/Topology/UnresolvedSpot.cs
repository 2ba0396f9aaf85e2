namespace ExactVoronoi;

/// <summary>A place where a diagram's features were merged. Equality is by value.</summary>
public readonly record struct UnresolvedSpot
{
    internal UnresolvedSpot(Point center, double size) => (Center, Size) = (center, size);

    /// <summary>The middle of the spot, in nearest doubles.</summary>
    public Point Center { get; }

    /// <summary>
    /// An upper bound of the spot's diameter. For a sliver that is merged along its length, of its width.
    /// </summary>
    public double Size { get; }
}
