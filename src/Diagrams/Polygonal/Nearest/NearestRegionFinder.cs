namespace ExactVoronoi.Polygonal;

/// <summary>
/// Finds the regions of a batch of sites, each on its own. A region that surely touches no wall is kept as a ring of
/// sides. Any other is cut into convex wedges about its site, which are clipped to the window. Not thread-safe.
/// </summary>
internal sealed class NearestRegionFinder(
    MetricDistances metric, SupportTree tree, BallCone[] cones, ClipDomain domain, int[] rows, int siteCount)
{
    private readonly ConeBoundary boundary = new(metric, tree, new Neighborhood(metric, tree));
    private readonly MetricDistances metric = metric;
    private readonly BallCone[] cones = cones;
    private readonly List<Piece> pieces = [];

    /// <summary>The sides of all rings, one ring after another.</summary>
    public List<RegionSide> Sides { get; } = new(siteCount * ((2 * cones.Length) + 7));

    /// <summary>For each ring: its site, its number of sides, and whether it is in the window.</summary>
    public List<(int Site, int Count, bool IsInside)> Rings { get; } = [];

    /// <summary>The other regions, labeled by their sites' rows.</summary>
    public PolygonStitcher Wedges { get; } = new();

    /// <summary>A box around a region, which is huge if the region is unbounded.</summary>
    public static Box Bounds(UnitBall ball, Point origin, ReadOnlySpan<Piece> pieces)
    {
        // A vertex's offset takes 7 roundings of Radius (|α| + |β|): two in a corner, and one each in a product, their
        // sum, the sum with the error, and the two sums at the end. Its error bounds have 16 to spare. The last sum
        // also takes one rounding of the origin.
        (double minX, double minY, double maxX, double maxY) = (0, 0, 0, 0);
        foreach (ref readonly Piece piece in pieces)
        {
            (Point first, Point second) = (ball.ApproxCorners[piece.Cone], ball.ApproxCorners[ball.After(piece.Cone)]);
            Include(piece.From, first, second);
            Include(piece.To, first, second);
        }

        double rounding = 4 * Interval.Roundoff * (Math.Abs(origin.X) + Math.Abs(origin.Y));
        return new Box(origin.X + (minX - rounding), origin.Y + (minY - rounding), origin.X + (maxX + rounding),
            origin.Y + (maxY + rounding));

        void Include(in ConeVertex vertex, Point first, Point second)
        {
            double x = (vertex.Alpha * first.X) + (vertex.Beta * second.X);
            double y = (vertex.Alpha * first.Y) + (vertex.Beta * second.Y);
            double error = ball.Radius * (vertex.IsFinite ? vertex.AlphaError + vertex.BetaError : 2 * vertex.Radius);
            (minX, maxX) = (x - error < minX ? x - error : minX, x + error > maxX ? x + error : maxX);
            (minY, maxY) = (y - error < minY ? y - error : minY, y + error > maxY ? y + error : maxY);
        }
    }

    /// <summary>Finds the regions of a range of sites that lie close together.</summary>
    public void Find(int start, int end, CancellationToken cancellation)
    {
        boundary.Near.Gather(start, end);
        for (int site = start; site < end; site++)
        {
            cancellation.ThrowIfCancellationRequested();
            boundary.Near.CenterOn(site);
            pieces.Clear();
            foreach (BallCone cone in cones)
            {
                boundary.Find(site, cone);
                for (int link = boundary.Head, next; (next = boundary.After(link)) >= 0; link = next)
                {
                    pieces.Add(
                        new(cone.Facet, boundary.VertexAt(link), boundary.BisectorAt(link), boundary.VertexAt(next)));
                }
            }

            AddRegion(site);
        }
    }

    /// <summary>The third plane at a vertex, besides the two of a bisector that ends there.</summary>
    private int Third(in ConeVertex vertex, in ConeBisector bisector) =>
        PlaneOf(vertex.First.Facet != bisector.Facet ? vertex.First : vertex.Second);

    private int PlaneOf((int Site, int Facet) plane) => (plane.Site * cones.Length) + plane.Facet;

    private void AddRegion(int site)
    {
        Box box = Bounds(metric.Ball, metric.Points[site], CollectionsMarshal.AsSpan(pieces)), whole = domain.Box;
        if (box.MinX > whole.MaxX || box.MaxX < whole.MinX || box.MinY > whole.MaxY || box.MaxY < whole.MinY)
        {
            return;
        }

        if (box.MinX > whole.MinX && box.MaxX < whole.MaxX && box.MinY > whole.MinY && box.MaxY < whole.MaxY
            && domain.Window.Over(box) is not BspTree.Mixed and var value)
        {
            int first = Sides.Count;
            AddRing(site);
            Rings.Add((site, Sides.Count - first, value != Dcel.Outside));
        }
        else
        {
            AddWedges(site);
        }
    }

    private void AddRing(int site)
    {
        ReadOnlySpan<Piece> ring = CollectionsMarshal.AsSpan(pieces);
        (int first, bool bent) = (Sides.Count, true);
        for (int i = 0; i < ring.Length; i++)
        {
            ref readonly Piece piece = ref ring[i], next = ref ring[i + 1 == ring.Length ? 0 : i + 1];
            (int own, int other) = (PlaneOf((site, piece.Cone)), PlaneOf((piece.Bisector.Site, piece.Bisector.Facet)));
            (int start, int end) = (Third(piece.From, piece.Bisector), Third(piece.To, piece.Bisector));
            start = bent ? start : ~start;

            // Where one cone ends and the next begins, a tie can make the boundary jump along their common side.
            int jump = piece.Cone == next.Cone ? 0 : piece.To.SideOf(next.Bisector, cones[piece.Cone], metric, site);
            bent = jump != 0 || (piece.Cone == next.Cone) != (piece.Bisector.Facet == next.Bisector.Facet);
            Sides.Add(new RegionSide(own, other, start, bent ? end : ~end));
            if (jump != 0)
            {
                int beside = PlaneOf((site, next.Cone)), onward = PlaneOf((next.Bisector.Site, next.Bisector.Facet));
                Sides.Add(jump > 0 ? new(own, beside, ~other, ~onward) : new(beside, own, ~other, ~onward));
            }
        }

        Sides[first] = bent ? Sides[first] : Sides[first] with { Start = ~Sides[first].Start };
    }

    private void AddWedges(int site)
    {
        AffineForm Side(int corner) => metric.Crease(site, corner);
        var origin = AffinePoint.Of(Side(0), Side(1));
        ConvexPolygon? rest = null;
        for (int i = 0; i < pieces.Count; i++)
        {
            (int cone, _, ConeBisector bisector, ConeVertex to) = pieces[i];
            if (i == 0 || pieces[i - 1].Cone != cone)
            {
                rest = domain.Whole.Split(Side(cone)).Left?.Split(Side(metric.Ball.After(cone))).Right;
            }

            ConvexPolygon? wedge = rest;
            AffineForm? line =
                bisector == ConeBisector.None ? null : metric.Between(site, cone, bisector.Site, bisector.Facet);
            if (rest is not null && i + 1 < pieces.Count && pieces[i + 1].Cone == cone)
            {
                var vertex = AffinePoint.Of(line!, RegionSide.Line(metric, PlaneOf((site, cone)), Third(to, bisector)));
                (ConvexPolygon? later, wedge) = rest.Split(AffineForm.Through(origin, vertex));
                rest = later;
            }

            if ((line is null ? wedge : wedge?.Split(line).Left) is { } part)
            {
                domain.AddClipped(part, rows[site], Wedges);
            }
        }
    }

    /// <summary>An edge of a region's boundary within one cone.</summary>
    public readonly record struct Piece(int Cone, ConeVertex From, ConeBisector Bisector, ConeVertex To);
}
