namespace ExactVoronoi.Affine;

/// <summary>
/// Identifies a line as the set where two planes, each a linear piece of a site's distance, are equally high. Many
/// incidences follow from these names without arithmetic. The default value names nothing.
/// </summary>
/// <param name="Family">The owner of the numbering. Numbers of different families are unrelated.</param>
/// <param name="First">One plane.</param>
/// <param name="Second">The other.</param>
internal readonly record struct BisectorKey(object? Family, BisectorKey.Plane First, BisectorKey.Plane Second)
{
    public bool IsNamed => Family is not null;

    public bool Equals(BisectorKey other) => First == other.First && Second == other.Second && Family == other.Family;

    public override int GetHashCode() => HashCode.Combine(First, Second);

    /// <summary>
    /// Whether the names prove that this line passes through the intersection of two others. They do if all three lines
    /// are made of the same three planes, or all of the planes of one site.
    /// </summary>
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

    /// <summary>The distance to a site within the cone of one facet. It is zero at the site.</summary>
    public readonly record struct Plane(int Site, int Facet);
}
