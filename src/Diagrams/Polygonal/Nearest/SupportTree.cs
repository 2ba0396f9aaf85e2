namespace ExactVoronoi.Polygonal;

/// <summary>
/// A k-d tree over distinct sites, which are numbered in its order. For each facet, a node knows its extreme site: the
/// one that is exactly farthest along the normal, or the earliest of those. If a ball holds any site of the node, each
/// extreme site is on the inner side of its facet of the ball. Immutable and thread-safe.
/// </summary>
internal sealed class SupportTree
{
    private readonly MetricDistances metric;
    private readonly int[] rows;
    private readonly int facets;
    private readonly int[] extremes;

    /// <param name="metric">The sites, in the order of a <see cref="SiteTree"/>.</param>
    /// <param name="rows">By site: its row.</param>
    public SupportTree(MetricDistances metric, int[] rows)
    {
        (this.metric, this.rows, facets) = (metric, rows, metric.Ball.Facets);
        int nodes = 2;
        for (int count = rows.Length; count > SiteTree.LeafSize; count /= 2)
        {
            nodes *= 2;
        }

        extremes = new int[checked(nodes * facets)];
        FindExtremes(Root);
    }

    internal Node Root => new(1, 0, rows.Length);

    public ReadOnlySpan<int> ExtremesOf(Node node) => extremes.AsSpan(node.Number * facets, facets);

    /// <summary>Whether a site wins against another wherever both distances are given by this facet.</summary>
    public bool WinsOnFacet(int site, int other, int facet) =>
        metric.Rise(other, site, facet) is var rise && (rise > 0 || (rise == 0 && rows[site] < rows[other]));

    private void FindExtremes(Node node)
    {
        Span<int> own = extremes.AsSpan(node.Number * facets, facets);
        own.Fill(node.IsLeaf ? node.Start : node.Middle);
        foreach (Node child in node.IsLeaf ? [] : (ReadOnlySpan<Node>)[node.Low, node.High])
        {
            FindExtremes(child);
            for (int facet = 0; facet < facets; facet++)
            {
                int site = ExtremesOf(child)[facet];
                own[facet] = WinsOnFacet(site, own[facet], facet) ? site : own[facet];
            }
        }

        for (int site = node.Start + 1; node.IsLeaf && site < node.End; site++)
        {
            for (int facet = 0; facet < facets; facet++)
            {
                own[facet] = WinsOnFacet(site, own[facet], facet) ? site : own[facet];
            }
        }
    }

    /// <summary>A range of sites. Unless it is a leaf, it has its middle site and two children.</summary>
    public readonly record struct Node(int Number, int Start, int End)
    {
        public bool IsLeaf => End - Start <= SiteTree.LeafSize;

        public int Middle => Start + ((End - Start) / 2);

        internal Node Low => new(2 * Number, Start, Middle);

        internal Node High => new((2 * Number) + 1, Middle + 1, End);
    }
}
