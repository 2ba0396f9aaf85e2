using ExactVoronoi.Affine;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// The planes of a site that may give its distance in a cell. If there are several, a crease crosses the cell.
/// </summary>
internal sealed class Outlook
{
    private readonly Gauge gauge;
    private readonly int site;

    // By facet and by direction, made on demand and shared with all narrower outlooks. A race to make one is harmless.
    private readonly Form?[] planes;
    private readonly Form?[] creases;

    private Outlook(Gauge gauge, int site, Form?[] planes, Form?[] creases, int[] facets, Form? crease) =>
        (this.gauge, this.site, this.planes, this.creases, Facets, Crease) =
            (gauge, site, planes, creases, facets, crease);

    public int[] Facets { get; }

    /// <summary>
    /// A line through the site, in a direction of A, that crosses the cell. Null if the distance is linear.
    /// </summary>
    public Form? Crease { get; }

    public static Outlook Everywhere(Gauge gauge, int site) => new(
        gauge, site, new Form?[gauge.Ball.Facets], new Form?[gauge.Ball.Facets / 2],
        [.. Enumerable.Range(0, gauge.Ball.Facets)], null);

    public Form Plane(int facet) => planes[facet] ??= gauge.Plane(site, facet);

    public Outlook Within(Convex cell)
    {
        if (Facets is [_])
        {
            return this;
        }

        (List<int> kept, List<Form> crossing) = ([], []);
        (int known, (bool Negative, bool Positive) signs) = (-1, default);
        foreach (int facet in Facets)
        {
            // The cone lies to the left of its first corner's ray, and to the right of its second's.
            (bool left, bool right) = facet == known ? signs : cell.Signs(Ray(facet));
            if (left && (signs = cell.Signs(Ray(known = gauge.Ball.After(facet)))).Positive)
            {
                kept.Add(facet);
                if (right)
                {
                    crossing.Add(Ray(facet));
                }
            }
        }

        return new Outlook(gauge, site, planes, creases, [.. kept], kept is [_] ? null : crossing[crossing.Count / 2]);
    }

    private Form Ray(int corner) => corner >= creases.Length
        ? Ray(corner - creases.Length).Negated
        : creases[corner] ??= gauge.Between(site, gauge.Ball.Before(corner), site, corner);
}
