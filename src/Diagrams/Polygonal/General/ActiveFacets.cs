using ExactVoronoi.Affine;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// The planes of a site that may give its distance in a cell. If there are several, a crease crosses the cell.
/// </summary>
internal sealed class ActiveFacets
{
    private readonly MetricDistances metric;
    private readonly int site;

    // By facet and by direction, made on demand and shared with all narrower outlooks. A race to make one is harmless.
    private readonly AffineForm?[] planes;
    private readonly AffineForm?[] creases;

    private ActiveFacets(MetricDistances metric, int site, AffineForm?[] planes, AffineForm?[] creases, int[] facets,
        AffineForm? crease) =>
        (this.metric, this.site, this.planes, this.creases, Facets, Crease) =
            (metric, site, planes, creases, facets, crease);

    public int[] Facets { get; }

    /// <summary>
    /// A line through the site, in a direction of A, that crosses the cell. Null if the distance is linear.
    /// </summary>
    public AffineForm? Crease { get; }

    public static ActiveFacets Everywhere(MetricDistances metric, int site) => new(
        metric, site, new AffineForm?[metric.Ball.Facets], new AffineForm?[metric.Ball.Facets / 2],
        [.. Enumerable.Range(0, metric.Ball.Facets)], null);

    public AffineForm Plane(int facet) => planes[facet] ??= metric.Plane(site, facet);

    public ActiveFacets Within(ConvexPolygon cell)
    {
        if (Facets is [_])
        {
            return this;
        }

        (List<int> kept, List<AffineForm> crossing) = ([], []);
        (int known, (bool Negative, bool Positive) signs) = (-1, default);
        foreach (int facet in Facets)
        {
            // The cone lies to the left of its first corner's ray, and to the right of its second's.
            (bool left, bool right) = facet == known ? signs : cell.Signs(Ray(facet));
            if (left && (signs = cell.Signs(Ray(known = metric.Ball.After(facet)))).Positive)
            {
                kept.Add(facet);
                if (right)
                {
                    crossing.Add(Ray(facet));
                }
            }
        }

        return new ActiveFacets(
            metric, site, planes, creases, [.. kept], kept is [_] ? null : crossing[crossing.Count / 2]);
    }

    private AffineForm Ray(int corner) => corner >= creases.Length
        ? Ray(corner - creases.Length).Negated
        : creases[corner] ??= metric.Between(site, metric.Ball.Before(corner), site, corner);
}
