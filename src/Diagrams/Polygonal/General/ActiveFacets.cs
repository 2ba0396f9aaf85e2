namespace ExactVoronoi.Polygonal;

/// <summary>
/// The facets that give a site's distance somewhere in a cell. If there are several, the cell is crossed by a crease of
/// the distance, where two of its linear pieces meet.
/// </summary>
internal sealed class ActiveFacets(
    MetricDistances metric, int site, AffineForm?[] planes, AffineForm?[] creases, int[] facets, AffineForm? crease)
{
    // Caches by facet and by direction, shared with all smaller cells. Filling an entry twice is harmless.
    private readonly AffineForm?[] planes = planes, creases = creases;

    public int[] Facets => facets;

    /// <summary>A crease that crosses the cell, or null if the distance is linear there.</summary>
    public AffineForm? Crease => crease;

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
        : creases[corner] ??= metric.Crease(site, corner);
}
