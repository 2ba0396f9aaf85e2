namespace ExactVoronoi.Affine;

/// <summary>
/// Names a line as the place where two functions are equal. Many incidences follow from such names, and need no
/// arithmetic. The default value names nothing.
/// </summary>
/// <param name="Family">What numbers the functions. The same numbers mean nothing between two diagrams.</param>
/// <param name="First">One function.</param>
/// <param name="Second">The other.</param>
internal readonly record struct BisectorKey(object? Family, BisectorKey.Plane First, BisectorKey.Plane Second)
{
    public bool IsNamed => Family is not null;

    public bool Equals(BisectorKey other) => First == other.First && Second == other.Second && Family == other.Family;

    public override int GetHashCode() => HashCode.Combine(First, Second);

    /// <summary>Whether this line passes through the crossing of two others, by their names.</summary>
    public bool FollowsFrom(BisectorKey one, BisectorKey other)
    {
        if (!IsNamed || this == one || this == other)
        {
            return IsNamed;
        }

        if (one.Family != Family || other.Family != Family)
        {
            return false;
        }

        bool isTriple = one.Has(other.First) || one.Has(other.Second);
        return (isTriple && (one.Has(First) || other.Has(First)) && (one.Has(Second) || other.Has(Second)))
            || (IsThrough(First.Site) && one.IsThrough(First.Site) && other.IsThrough(First.Site));
    }

    private bool IsThrough(int site) => First.Site == site && Second.Site == site;

    private bool Has(Plane plane) => First == plane || Second == plane;

    /// <summary>One of a site's functions, all of which are zero at the site.</summary>
    public readonly record struct Plane(int Site, int Facet);
}
