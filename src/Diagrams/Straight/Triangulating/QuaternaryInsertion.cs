namespace ExactVoronoi.Straight;

/// <summary>
/// The quaternary incremental method (Suzuki and Asano, section 3.2). A bucket is a run of 4^j sites in quadtree order,
/// so the tree is balanced for any distribution. One site of each bucket is its representative. The representatives are
/// inserted level by level, and each walk starts from a site of the parent bucket.
/// </summary>
internal static class QuaternaryInsertion
{
    private const int SitesPerReport = 1 << 14;

    /// <summary>
    /// The Delaunay triangulation of distinct points in quadtree order, or null if they are collinear.
    /// </summary>
    public static Mesh? Triangulate(Point[] points, ProgressScope work) =>
        Triangulate(points, new DelaunayTraits(points), work);

    /// <summary>The same under any predicates.</summary>
    public static Mesh? Triangulate<TTraits>(Point[] points, TTraits traits, ProgressScope work)
        where TTraits : struct, ITriangulationTraits
    {
        int apex = Positions.FindOffLine(points), last = points.Length - 1;
        if (apex < 0)
        {
            return null;
        }

        bool left = traits.Orientation(0, last, apex) > 0;
        var mesh = new Mesh(points.Length, points.Length, left ? (0, last, apex) : (0, apex, last));
        InsertLevel(mesh, new Inserter<TTraits>(mesh, traits), null, points.Length, work.Part(0.75 / points.Length));
        return mesh;
    }

    /// <summary>A number below a bound that looks random but is the same in every run (SplitMix64's mixing).</summary>
    public static int PseudoRandom(long seed, int bound)
    {
        ulong bits = ((ulong)seed + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)(((bits >> 32) * (ulong)bound) >> 32);
    }

    /// <summary>
    /// Inserts the sites of the levels above, and then those of this one. Null stands for the lowest level, which holds
    /// every site.
    /// </summary>
    private static void InsertLevel<TTraits>(
        Mesh mesh, Inserter<TTraits> inserter, int[]? level, int count, ProgressScope perSite)
        where TTraits : struct, ITriangulationTraits
    {
        // The representatives are pseudo-random. Fixed ones could insert a whole row of a lattice first, and the next
        // row would take quadratic time.
        int[] representatives = new int[(count + 3) / 4];
        for (int bucket = 0; bucket < representatives.Length && count > 1; bucket++)
        {
            int chosen = (4 * bucket) + PseudoRandom(((long)count << 32) + bucket, Math.Min(4, count - (4 * bucket)));
            representatives[bucket] = level?[chosen] ?? chosen;
        }

        if (count > 1)
        {
            InsertLevel(mesh, inserter, representatives, representatives.Length, perSite);
        }

        for (int i = 0, from = 0; i < count; i++)
        {
            int site = level?[i] ?? i;
            from = (i & 3) == 0 ? representatives[i >> 2] : from;
            if (mesh.Leaving(site) == Mesh.None)
            {
                inserter.Insert(site, from);
            }

            from = site;
            if ((i + 1) % SitesPerReport == 0)
            {
                perSite.Advance(SitesPerReport);
            }
        }
    }
}
