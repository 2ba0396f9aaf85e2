namespace ExactVoronoi.Verification;

/// <summary>
/// Which labels a curved model allows, and their lengths: the distances to one or two ends, plus a constant that is not
/// negative. Everything is in the sites' units.
/// </summary>
internal abstract class RouteDefinition(SitePool pool)
{
    public SitePool Pool => pool;

    /// <summary>Whether a label has one end only.</summary>
    public abstract bool IsOpen { get; }

    /// <summary>What is wrong with a region's label, or null.</summary>
    public abstract string? LabelFault(Region region);

    /// <summary>
    /// The stops whose distances from the point are part of a tour's length. The rest is <see cref="Inner"/>.
    /// </summary>
    public List<Point> Ends(IReadOnlyList<int> tour) =>
        IsOpen ? [Pool.Points[tour[0]]] : [Pool.Points[tour[0]], Pool.Points[tour[^1]]];

    /// <summary>The constant part of a label's length.</summary>
    public abstract RootSum Inner(IReadOnlyList<int> tour);

    public RealPoint<T> At<T>(int site)
        where T : struct, IReal<T> => new(Pool.Points[site].X, Pool.Points[site].Y);

    public abstract T Length<T>(IReadOnlyList<int> tour, RealPoint<T> home)
        where T : struct, IReal<T>;

    /// <summary>
    /// The shortest labels from a point, and those within rounding error of them. Of labels that differ only in
    /// direction or by duplicate sites, only the first is listed.
    /// </summary>
    /// <param name="home">The point.</param>
    /// <param name="known">Any allowed label. A short one makes the search quick.</param>
    public abstract List<int[]> Candidates(DyadicPoint home, IReadOnlyList<int> known);
}
