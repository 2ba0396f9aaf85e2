namespace ExactVoronoi.Straight;

/// <summary>Adds sites to a triangulation by walking and flipping (Lawson).</summary>
/// <param name="mesh">The triangulation.</param>
/// <param name="traits">Its predicates.</param>
internal sealed class Inserter<TTraits>(Mesh mesh, TTraits traits)
    where TTraits : struct, ITriangulationTraits
{
    // The edges that are still to be tested against the new site.
    private int[] untested = new int[64];

    /// <summary>Inserts a site at a new position, searching from another site.</summary>
    public void Insert(int site, int from) => InsertAt(Locate(site, from), site);

    /// <summary>
    /// Finds a half-edge whose left triangle holds the goal, or a hull edge that has the goal strictly outside. This
    /// visibility walk terminates in every Delaunay triangulation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Locate(int goal, int from)
    {
        (int[] next, int[] site, TTraits predicates) = (mesh.Next, mesh.Site, traits);
        int ab = mesh.Leaving(from);
        ab = site[ab ^ 1] == Mesh.Ghost ? next[ab] : ab;
        ab ^= predicates.Orientation(site[ab], site[ab ^ 1], goal) < 0 ? 1 : 0;
        while (true)
        {
            int ac = next[ab], c = site[ac ^ 1];
            if (c == Mesh.Ghost)
            {
                if (predicates.Orientation(site[ab], site[ab ^ 1], goal) > 0)
                {
                    return ab;
                }

                ab ^= 1;
            }
            else if (predicates.Orientation(site[ab], c, goal) > 0)
            {
                ab = ac;
            }
            else if (predicates.Orientation(c, site[ab ^ 1], goal) > 0)
            {
                ab = next[ac ^ 1];
            }
            else
            {
                return ab;
            }
        }
    }

    /// <summary>
    /// Splits the triangle on a half-edge's left, and flips the edges opposite the new site until none is in conflict.
    /// A site on an edge makes a flat triangle, which the first flip removes. An edge at the new site is never tied. If
    /// its two triangles had a common circle, the old triangles on that circle would not have been in conflict with the
    /// site, and would still be there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void InsertAt(int first, int newSite)
    {
        (int[] next, int[] site, bool[] tied) = (mesh.Next, mesh.Site, mesh.Tied);
        TTraits predicates = traits;
        int[] stack = untested;
        (stack[0], stack[1]) = mesh.Split(first, newSite);
        for (int ab = first, waiting = 2; ;)
        {
            int bd = next[ab ^ 1], a = site[ab], b = site[ab ^ 1], d = site[bd ^ 1];
            int side = (a | b | d) >= 0 ? predicates.Conflict(b, a, d, newSite) : GhostConflict(a, b, d, newSite);
            tied[ab >> 1] = side == 0;
            if (side > 0)
            {
                int ad = next[bd ^ 1] ^ 1;
                mesh.Flip(ab);
                if (waiting >= stack.Length)
                {
                    stack = untested = [.. stack, .. stack];
                }

                stack[waiting++] = bd ^ 1;
                ab = ad;
            }
            else if (waiting > 0)
            {
                ab = stack[--waiting];
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>
    /// The conflict region of a ghost triangle is the open half-plane beyond its real edge, together with the interior
    /// of that edge.
    /// </summary>
    private int GhostConflict(int a, int b, int d, int newSite)
    {
        bool inside = d == Mesh.Ghost ? traits.Orientation(a, b, newSite) == 0
            : a == Mesh.Ghost ? traits.Orientation(d, b, newSite) > 0
            : traits.Orientation(a, d, newSite) > 0;
        return inside ? 1 : -1;
    }
}
