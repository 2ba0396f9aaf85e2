namespace ExactVoronoi.Polygonal;

/// <summary>
/// The boundary of a site's region in one cone: posts from the cone's first side to its second, with a fence between
/// each two. One thread at a time uses it.
/// </summary>
/// <remarks>
/// A region is star-shaped, so its boundary is the nearest fence in each direction. Another site takes a convex set
/// from the cone. If that meets a fence, it holds one of the fence's posts: the balls about the fence's points all pass
/// through the same two sites, so on either side of their chord they are nested. The boundary is therefore finished
/// when no site takes a post, and each post is asked about once.
/// </remarks>
internal sealed class ConeBoundary(MetricDistances gauge, SupportTree tree, Neighborhood near)
{
    private const int End = -1;

    private readonly int facets = gauge.Ball.Facets;
    private readonly Stack<int> pending = [];
    private readonly ConeBisector[] chain = new ConeBisector[gauge.Ball.Facets];
    private readonly ConeVertex[] chainPosts = new ConeVertex[gauge.Ball.Facets + 1];
    private readonly double[] limits = new double[gauge.Ball.Facets];
    private Link[] links = new Link[64];
    private int count;
    private int center;
    private BallCone sector = null!;

    private enum State : byte
    {
        Unchecked,
        Safe,
        Gone,
    }

    /// <summary>The link of the first post.</summary>
    public int Head { get; private set; }

    public ref readonly ConeVertex PostAt(int link) => ref links[link].Post;

    /// <summary>The fence from a post to the next.</summary>
    public ref readonly ConeBisector FenceAt(int link) => ref links[link].Fence;

    /// <summary>The link of the next post, or a negative number.</summary>
    public int After(int link) => links[link].Next;

    /// <summary>Finds the boundary. The neighborhood must be centered on the site.</summary>
    public void Find(int site, BallCone cone)
    {
        (center, sector, count) = (site, cone, 0);
        Head = Add(ConeVertex.Beyond, ConeBisector.None, End);
        Add(ConeVertex.Beyond, ConeBisector.None, Head);
        while (pending.TryPop(out int link))
        {
            if (links[link].State == State.Unchecked)
            {
                if (FindTaker(links[link].Post) is >= 0 and var taker)
                {
                    Cut(link, taker);
                }
                else
                {
                    links[link].State = State.Safe;
                }
            }
        }
    }

    /// <summary>A site that wins at a post, or -1.</summary>
    private int FindTaker(in ConeVertex post)
    {
        for (int facet = 0; facet < limits.Length; facet++)
        {
            limits[facet] = post.Limit(sector, facet);
        }

        // The ball about the post passes through the center, so it lies within its diameter of it.
        double diameter = 2 * post.Radius;
        for (int at = near.NextBelow(limits, diameter, 0); at >= 0; at = near.NextBelow(limits, diameter, at + 1))
        {
            if (near[at] is var site && site != post.First.Site && site != post.Second.Site && Takes(post, site))
            {
                return site;
            }
        }

        return diameter <= near.Radius ? -1 : Search(post, tree.Root);
    }

    private int Search(in ConeVertex post, SupportTree.Node node)
    {
        ReadOnlySpan<int> leaders = tree.LeadersOf(node);
        for (int facet = 0; facet < leaders.Length; facet++)
        {
            if (!IsInside(post, leaders[facet], facet))
            {
                return -1;
            }
        }

        if (!node.IsLeaf)
        {
            bool lowFirst = center < node.Start || center >= node.End
                ? Distance(node.Low) < Distance(node.High)
                : center < node.Middle;
            int taker = Search(post, lowFirst ? node.Low : node.High);
            return taker >= 0 ? taker
                : MayTake(node.Middle) && Takes(post, node.Middle) ? node.Middle
                : Search(post, lowFirst ? node.High : node.Low);
        }

        int nearest = -1;
        for (int site = node.Start; site < node.End; site++)
        {
            if (MayTake(site) && Takes(post, site)
                && (nearest < 0 || gauge.ApproxLeg(center, site) < gauge.ApproxLeg(center, nearest)))
            {
                nearest = site;
            }
        }

        return nearest;
    }

    /// <summary>
    /// False if a site is surely outside the ball whose limits are set. It has no branch to mispredict.
    /// </summary>
    private bool MayTake(int site)
    {
        (Point home, Point other, Point[] normals) = (gauge.Points[center], gauge.Points[site], gauge.Ball.NearNormals);
        (double x, double y, bool isBelow) = (home.X - other.X, home.Y - other.Y, true);
        double noise = gauge.Noise(Math.Abs(x) + Math.Abs(y));
        for (int facet = 0; facet < limits.Length; facet++)
        {
            isBelow &= (normals[facet].X * x) + (normals[facet].Y * y) - noise <= limits[facet];
        }

        return isBelow;
    }

    private double Distance(SupportTree.Node node) => gauge.ApproxLeg(center, node.Middle);

    private bool Takes(in ConeVertex post, int site)
    {
        int facet = 0;
        while (site != center && facet < facets && IsInside(post, site, facet))
        {
            facet++;
        }

        return facet == facets;
    }

    /// <summary>Whether a site is on the inner side of one facet of the ball about a post, by the tie rule.</summary>
    private bool IsInside(in ConeVertex post, int site, int facet)
    {
        if (facet == sector.Facet)
        {
            return site != center && tree.Leads(site, center, facet);
        }

        var fence = ConeBisector.Of(gauge, center, site, facet);
        return post.SideOf(fence, sector, gauge, center) is var side && (side < 0 || (side == 0 && !IsInCone(fence)));
    }

    private bool IsInCone(in ConeBisector fence) => Math.Abs(fence.Height) > fence.Noise
        ? fence.Height > 0
        : gauge.Rise(fence.Site, center, fence.Facet) > 0;

    /// <summary>Replaces the run of posts that a site takes, around one of them, by that site's fences.</summary>
    private void Cut(int link, int site)
    {
        bool IsTaken(int other) =>
            other != End && links[other].State == State.Unchecked && Takes(links[other].Post, site);
        int before = link, after = link;
        for (; before == link || IsTaken(before); before = links[before].Previous)
        {
            links[before].State = State.Gone;
        }

        for (; after == link || IsTaken(after); after = links[after].Next)
        {
            links[after].State = State.Gone;
            links[link].Fence = links[after].Fence;
        }

        // Along a fence of the old boundary, the site's lead rises to one peak and falls again.
        (int first, int last, ConeBisector leaving) = (0, Trace(site) - 1, links[link].Fence);
        while (before != End && Side(chainPosts[first + 1], links[before].Fence) <= 0)
        {
            first++;
        }

        while (after != End && Side(chainPosts[last], leaving) <= 0)
        {
            last--;
        }

        if (before == End)
        {
            before = Head = Add(chainPosts[0], chain[0], End);
        }
        else if (Side(links[before].Post, chain[first]) == 0)
        {
            links[before].Fence = chain[first];
        }
        else
        {
            before = Add(ConeVertex.Of(sector, links[before].Fence, chain[first]), chain[first], before);
        }

        for (int next = first + 1; next <= last; next++)
        {
            before = Add(chainPosts[next], chain[next], before);
        }

        if (after == End || Side(links[after].Post, chain[last]) != 0)
        {
            before = Add(
                after == End ? chainPosts[last + 1] : ConeVertex.Of(sector, chain[last], leaving), leaving, before);
        }

        if (after != End)
        {
            (links[before].Next, links[after].Previous) = (after, before);
        }
    }

    /// <summary>
    /// Finds the boundary against one site alone, which is convex towards the center. Returns its fences' count.
    /// </summary>
    private int Trace(int site)
    {
        var start = new ConeBisector(center, gauge.Ball.Before(sector.Facet), 0, 0);
        var end = new ConeBisector(center, gauge.Ball.After(sector.Facet), 0, 0);
        int length = 0;
        for (int facet = start.Facet; facet != sector.Facet; facet = gauge.Ball.Before(facet))
        {
            var fence = ConeBisector.Of(gauge, center, site, facet);
            if (!IsInCone(fence) || (length > 0 && Side(chainPosts[length], fence) <= 0))
            {
                continue;
            }

            while (length > 0 && Side(chainPosts[length - 1], fence) >= 0)
            {
                length--;
            }

            chainPosts[length] =
                length == 0 ? ConeVertex.Of(sector, fence, start) : ConeVertex.Of(sector, chain[length - 1], fence);
            (chain[length], chainPosts[length + 1]) = (fence, ConeVertex.Of(sector, fence, end));
            length++;
        }

        return length;
    }

    private int Side(in ConeVertex post, in ConeBisector fence) => post.SideOf(fence, sector, gauge, center);

    private int Add(in ConeVertex post, in ConeBisector fence, int previous)
    {
        if (count == links.Length)
        {
            Array.Resize(ref links, 2 * count);
        }

        ref Link link = ref links[count];
        (link.Post, link.Fence, link.Previous, link.Next, link.State) = (post, fence, previous, End, State.Unchecked);
        if (previous != End)
        {
            links[previous].Next = count;
        }

        pending.Push(count);
        return count++;
    }

    private struct Link
    {
        public ConeVertex Post;
        public ConeBisector Fence;
        public int Previous;
        public int Next;
        public State State;
    }
}
