namespace ExactVoronoi.Straight;

/// <summary>
/// A triangulation, closed by a ghost site beyond the hull. It is stored as its dual is: the half-edge from site s to
/// site t is the Voronoi half-edge with s on its left, and the next one counterclockwise around s is the next one
/// around the cell of s. So the diagram can take over these arrays without copying.
/// </summary>
internal sealed class Mesh
{
    public const int Ghost = -1;
    public const int None = -1;

    private readonly Stack<int> freeEdges = [];

    // By site, after one entry for the ghost.
    private int[] leaving;

    /// <summary>
    /// The triangle of three sites, counterclockwise. Half-edges 0, 2 and 4 run around it from the first.
    /// </summary>
    /// <param name="siteCount">More than the largest site.</param>
    /// <param name="expected">How many sites will be inserted.</param>
    /// <param name="triangle">The sites.</param>
    public Mesh(int siteCount, int expected, (int A, int B, int C) triangle)
    {
        // Each site adds three edges. An eighth more is reserved for those that clipping adds.
        int capacity = 2 * ((3 * expected) + (3 * expected / 8) + 64);
        (Site, Next, Tied) = (Subdivision.Allocate(capacity), Subdivision.Allocate(capacity), new bool[capacity / 2]);
        leaving = Subdivision.Allocate(siteCount + 1);
        Array.Fill(leaving, None);
        (int a, int b, int c) = triangle;
        (int ab, int bc, int ca) = (AddEdge(a, b), AddEdge(b, c), AddEdge(c, a));
        (Next[ab], Next[ca ^ 1]) = (ca ^ 1, ab);
        (Next[bc], Next[ab ^ 1]) = (ab ^ 1, bc);
        (Next[ca], Next[bc ^ 1]) = (bc ^ 1, ca);
        (leaving[a + 1], leaving[b + 1], leaving[c + 1]) = (ab, bc, ca);
        Split(ab ^ 1, Ghost);
    }

    /// <summary>By half-edge: the site it leaves. A free edge joins the ghost to itself.</summary>
    public int[] Site { get; private set; }

    /// <summary>By half-edge: the next one counterclockwise around its site.</summary>
    public int[] Next { get; private set; }

    /// <summary>By edge: whether both its triangles lie on one circle, so that its dual has no length.</summary>
    public bool[] Tied { get; private set; }

    public int HalfEdgeCount { get; private set; }

    /// <summary>A half-edge that leaves a site, or <see cref="None"/> if the site is not in the mesh.</summary>
    public int Leaving(int site) => leaving[site + 1];

    /// <summary>The third site of the triangle on a half-edge's left.</summary>
    public int Apex(int halfEdge) => Site[Next[halfEdge] ^ 1];

    public bool IsReal(int halfEdge) => (Site[halfEdge] | Site[halfEdge ^ 1]) >= 0;

    /// <summary>The half-edges that leave a site, counterclockwise.</summary>
    public IEnumerable<int> Outgoing(int site)
    {
        int outgoing = Leaving(site);
        do
        {
            yield return outgoing;
        }
        while ((outgoing = Next[outgoing]) != Leaving(site));
    }

    /// <summary>Ensures capacity for a site and its edges.</summary>
    public void Reserve(int site)
    {
        if (site + 1 >= leaving.Length)
        {
            leaving = [.. leaving, .. Enumerable.Repeat(None, site + 1)];
        }

        if (HalfEdgeCount + 6 > Site.Length)
        {
            (Site, Next, Tied) = ([.. Site, .. Site], [.. Next, .. Next], [.. Tied, .. Tied]);
        }
    }

    /// <summary>
    /// Joins a new site to the triangle on a half-edge's left. Returns the triangle's other two sides.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Second, int Third) Split(int ab, int site)
    {
        int[] next = Next;
        int ac = next[ab], cb = next[ac ^ 1];
        int toA = AddEdge(site, Site[ab]), toB = AddEdge(site, Site[ab ^ 1]), toC = AddEdge(site, Site[cb]);
        (next[toA], next[toB], next[toC]) = (toB, toC, toA);
        (next[ab], next[toA ^ 1]) = (toA ^ 1, ac);
        (next[cb ^ 1], next[toB ^ 1]) = (toB ^ 1, ab ^ 1);
        (next[ac ^ 1], next[toC ^ 1]) = (toC ^ 1, cb);
        leaving[site + 1] = toA;
        return (cb ^ 1, ac ^ 1);
    }

    /// <summary>Turns the edge from a to b, with c on its left and d on its right, into the edge from c to d.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flip(int ab)
    {
        (int[] next, int[] site) = (Next, Site);
        int ac = next[ab], cb = next[ac ^ 1], bd = next[ab ^ 1], da = next[bd ^ 1];
        (leaving[site[ab] + 1], leaving[site[ab ^ 1] + 1]) = (ac, bd);
        (next[da ^ 1], next[cb ^ 1]) = (ac, bd);
        (next[ac ^ 1], next[ab], next[bd ^ 1], next[ab ^ 1]) = (ab, cb, ab ^ 1, da);
        (site[ab], site[ab ^ 1]) = (site[cb], site[da]);
    }

    /// <summary>Takes out a site that has three edges.</summary>
    public void Unsplit(int site)
    {
        foreach (int outgoing in Outgoing(site).ToArray())
        {
            // Going around the triangle on the left gives the half-edge that precedes the twin.
            int before = Next[Next[outgoing] ^ 1] ^ 1;
            (Next[before], leaving[Site[before] + 1]) = (Next[outgoing ^ 1], before);
            Site[outgoing] = Site[outgoing ^ 1] = Ghost;
            freeEdges.Push(outgoing & ~1);
        }

        leaving[site + 1] = None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddEdge(int from, int to)
    {
        int halfEdge = freeEdges.Count > 0 ? freeEdges.Pop() : (HalfEdgeCount += 2) - 2;
        (Site[halfEdge], Site[halfEdge + 1], Tied[halfEdge >> 1]) = (from, to, false);
        return halfEdge;
    }
}
