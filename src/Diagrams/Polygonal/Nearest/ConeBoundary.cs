namespace ExactVoronoi.Polygonal;

/// <summary>
/// The boundary of the region of a site, the center, within one cone: a linked list of vertices from the cone's first
/// side to its second, with a bisector between each two. Not thread-safe.
/// </summary>
/// <remarks>
/// A region is star-shaped, so its boundary is the nearest bisector in each direction. A site is in conflict with a
/// point if it wins there against the center, and those points of the cone form a convex set. If that set meets an edge
/// of the boundary, it holds one of the edge's two vertices. The reason is that the balls about the edge's points all
/// pass through the same two sites, so on either side of that chord they are nested. The boundary is therefore finished
/// when no vertex is in conflict, and each vertex is tested once.
/// </remarks>
internal sealed class ConeBoundary(MetricDistances metric, SupportTree tree, Neighborhood near)
{
    private const int End = -1;

    private readonly int facets = metric.Ball.Facets;
    private readonly Stack<int> pending = [];
    private readonly ConeBisector[] chain = new ConeBisector[metric.Ball.Facets];
    private readonly ConeVertex[] chainVertices = new ConeVertex[metric.Ball.Facets + 1];
    private readonly double[] limits = new double[metric.Ball.Facets];
    private Link[] links = new Link[64];
    private int count, center;
    private BallCone cone = null!;

    private enum State : byte
    {
        Unchecked,
        Safe,
        Gone,
    }

    public Neighborhood Near => near;

    /// <summary>The link of the first vertex.</summary>
    public int Head { get; private set; }

    public ref readonly ConeVertex VertexAt(int link) => ref links[link].Vertex;

    /// <summary>The bisector from a vertex to the next.</summary>
    public ref readonly ConeBisector BisectorAt(int link) => ref links[link].Bisector;

    /// <summary>The link of the next vertex, or a negative number.</summary>
    public int After(int link) => links[link].Next;

    /// <summary>Finds the boundary. The neighborhood must be centered on the site.</summary>
    public void Find(int site, BallCone ballCone)
    {
        (center, cone, count) = (site, ballCone, 0);
        Head = Add(ConeVertex.Beyond, ConeBisector.None, End);
        Add(ConeVertex.Beyond, ConeBisector.None, Head);
        while (pending.TryPop(out int link))
        {
            if (links[link].State == State.Unchecked)
            {
                if (FindConflict(links[link].Vertex) is >= 0 and var conflict)
                {
                    Cut(link, conflict);
                }
                else
                {
                    links[link].State = State.Safe;
                }
            }
        }
    }

    /// <summary>A site in conflict with a vertex, or -1. It also sets the limits of the vertex's ball.</summary>
    private int FindConflict(in ConeVertex vertex)
    {
        for (int facet = 0; facet < limits.Length; facet++)
        {
            limits[facet] = vertex.Limit(cone, facet);
        }

        // The ball about the vertex passes through the center, so it lies within one diameter of the center.
        double diameter = 2 * vertex.Radius;
        for (int at = near.NextBelow(limits, diameter, 0); at >= 0; at = near.NextBelow(limits, diameter, at + 1))
        {
            int site = near[at];
            if (site != vertex.First.Site && site != vertex.Second.Site && Conflicts(vertex, site))
            {
                return site;
            }
        }

        return diameter <= near.Radius ? -1 : Search(vertex, tree.Root);
    }

    private int Search(in ConeVertex vertex, SupportTree.Node node)
    {
        ReadOnlySpan<int> extremes = tree.ExtremesOf(node);
        for (int facet = 0; facet < extremes.Length; facet++)
        {
            if (!IsInside(vertex, extremes[facet], facet))
            {
                return -1;
            }
        }

        if (!node.IsLeaf)
        {
            bool lowFirst = center < node.Start || center >= node.End
                ? Distance(node.Low) < Distance(node.High)
                : center < node.Middle;
            int conflict = Search(vertex, lowFirst ? node.Low : node.High);
            return conflict >= 0 ? conflict
                : MayConflict(node.Middle) && Conflicts(vertex, node.Middle) ? node.Middle
                : Search(vertex, lowFirst ? node.High : node.Low);
        }

        int nearest = -1;
        for (int site = node.Start; site < node.End; site++)
        {
            if (MayConflict(site) && Conflicts(vertex, site)
                && (nearest < 0 || metric.ApproxLeg(center, site) < metric.ApproxLeg(center, nearest)))
            {
                nearest = site;
            }
        }

        return nearest;
    }

    /// <summary>False if a site is surely outside the ball of the current limits. The loop has no branch.</summary>
    private bool MayConflict(int site)
    {
        (double x, double y) = metric.Offset(site, center);
        Point[] normals = metric.Ball.ApproxNormals;
        bool isBelow = true;
        double error = metric.ErrorBound(Math.Abs(x) + Math.Abs(y));
        for (int facet = 0; facet < limits.Length; facet++)
        {
            isBelow &= (normals[facet].X * x) + (normals[facet].Y * y) - error <= limits[facet];
        }

        return isBelow;
    }

    private double Distance(SupportTree.Node node) => metric.ApproxLeg(center, node.Middle);

    private bool Conflicts(in ConeVertex vertex, int site)
    {
        int facet = 0;
        while (site != center && facet < facets && IsInside(vertex, site, facet))
        {
            facet++;
        }

        return facet == facets;
    }

    /// <summary>Whether a site is inside one facet of the ball about a vertex, by the tie rule.</summary>
    private bool IsInside(in ConeVertex vertex, int site, int facet)
    {
        if (facet == cone.Facet)
        {
            return site != center && tree.WinsOnFacet(site, center, facet);
        }

        var bisector = ConeBisector.Of(metric, center, site, facet);
        int side = vertex.SideOf(bisector, cone, metric, center);
        return side < 0 || (side == 0 && !IsInCone(bisector));
    }

    private bool IsInCone(in ConeBisector bisector) => Math.Abs(bisector.Height) > bisector.Error
        ? bisector.Height > 0
        : metric.Rise(bisector.Site, center, bisector.Facet) > 0;

    /// <summary>Replaces the run of vertices in conflict with a site, around a given one, by its bisectors.</summary>
    private void Cut(int link, int site)
    {
        bool IsInConflict(int other) =>
            other != End && links[other].State == State.Unchecked && Conflicts(links[other].Vertex, site);
        int before = link, after = link;
        for (; before == link || IsInConflict(before); before = links[before].Previous)
        {
            links[before].State = State.Gone;
        }

        for (; after == link || IsInConflict(after); after = links[after].Next)
        {
            links[after].State = State.Gone;
            links[link].Bisector = links[after].Bisector;
        }

        // Find the bisectors of the site's chain that cross the old boundary before and after the run. Along an old
        // bisector, the site's advantage over the center rises to one peak and falls again.
        int first = 0, last = Trace(site) - 1;
        ConeBisector leaving = links[link].Bisector;
        while (before != End && Side(chainVertices[first + 1], links[before].Bisector) <= 0)
        {
            first++;
        }

        while (after != End && Side(chainVertices[last], leaving) <= 0)
        {
            last--;
        }

        // Splice that part of the chain in. Where it passes through an old vertex, no new one is needed.
        if (before == End)
        {
            before = Head = Add(chainVertices[0], chain[0], End);
        }
        else if (Side(links[before].Vertex, chain[first]) == 0)
        {
            links[before].Bisector = chain[first];
        }
        else
        {
            before = Add(ConeVertex.Of(cone, links[before].Bisector, chain[first]), chain[first], before);
        }

        for (int next = first + 1; next <= last; next++)
        {
            before = Add(chainVertices[next], chain[next], before);
        }

        if (after == End || Side(links[after].Vertex, chain[last]) != 0)
        {
            before = Add(
                after == End ? chainVertices[last + 1] : ConeVertex.Of(cone, chain[last], leaving), leaving, before);
        }

        if (after != End)
        {
            (links[before].Next, links[after].Previous) = (after, before);
        }
    }

    /// <summary>
    /// Fills the chain with the boundary against one site alone, which is convex towards the center. Returns the number
    /// of its bisectors.
    /// </summary>
    private int Trace(int site)
    {
        var start = new ConeBisector(center, metric.Ball.Before(cone.Facet), 0, 0);
        var end = new ConeBisector(center, metric.Ball.After(cone.Facet), 0, 0);
        int length = 0;
        for (int facet = start.Facet; facet != cone.Facet; facet = metric.Ball.Before(facet))
        {
            var bisector = ConeBisector.Of(metric, center, site, facet);
            if (!IsInCone(bisector) || (length > 0 && Side(chainVertices[length], bisector) <= 0))
            {
                continue;
            }

            while (length > 0 && Side(chainVertices[length - 1], bisector) >= 0)
            {
                length--;
            }

            chainVertices[length] =
                length == 0 ? ConeVertex.Of(cone, bisector, start) : ConeVertex.Of(cone, chain[length - 1], bisector);
            (chain[length], chainVertices[length + 1]) = (bisector, ConeVertex.Of(cone, bisector, end));
            length++;
        }

        return length;
    }

    private int Side(in ConeVertex vertex, in ConeBisector bisector) => vertex.SideOf(bisector, cone, metric, center);

    private int Add(in ConeVertex vertex, in ConeBisector bisector, int previous)
    {
        if (count == links.Length)
        {
            Array.Resize(ref links, 2 * count);
        }

        ref Link link = ref links[count];
        (link.Vertex, link.Bisector) = (vertex, bisector);
        (link.Previous, link.Next, link.State) = (previous, End, State.Unchecked);
        if (previous != End)
        {
            links[previous].Next = count;
        }

        pending.Push(count);
        return count++;
    }

    private struct Link
    {
        public ConeVertex Vertex;
        public ConeBisector Bisector;
        public int Previous;
        public int Next;
        public State State;
    }
}
