namespace ExactVoronoi;

/// <summary>The exact radius of each site.</summary>
/// <param name="radii">The radii as first coordinates, so that they follow the points' rules for decimals.</param>
internal sealed class CircleRadii(PointSet radii)
{
    /// <summary>The nearest doubles, in the world's units.</summary>
    public IReadOnlyList<double> Rounded { get; } = radii.Select(radius => radius.X).ToArray().AsReadOnly();

    public bool AreAllEqual => Array.TrueForAll(radii.Units, radius => radius == radii.Units[0]);

    /// <summary>A radius in the units of some sites, exactly.</summary>
    public Rational Of(int site, DecimalScale units) =>
        radii.Units[site].X * Rational.PowerOfTen(units.Places - radii.Scale.Places);

    /// <summary>Encloses the radii in the units of some sites.</summary>
    public Interval[] Enclose(DecimalScale units)
    {
        Interval factor = Rational.PowerOfTen(units.Places - radii.Scale.Places).ToInterval();
        return Array.ConvertAll(radii.Units, radius => units == radii.Scale ? radius.X : radius.X * factor);
    }

    /// <summary>The order of two radii, exactly.</summary>
    public int Compare(int first, int second) => radii.Units[first].X.CompareTo(radii.Units[second].X);

    /// <exception cref="ArgumentException">There is no site, or there are not as many as radii.</exception>
    public void RequireFit(PointSet sites)
    {
        if (sites.Count == 0 || sites.Count != radii.Count)
        {
            throw new ArgumentException(
                sites.Count == radii.Count
                    ? "A diagram needs at least one circle."
                    : $"There are {sites.Count} sites but {radii.Count} radii. Each site needs one radius.",
                nameof(sites));
        }
    }
}
