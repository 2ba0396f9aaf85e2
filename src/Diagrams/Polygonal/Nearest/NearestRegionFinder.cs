using System.Runtime.InteropServices;
using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Finds the regions of a batch of sites, each on its own. A region that no wall may touch is kept as a ring of rims.
/// Any other is cut into convex wedges, and those to the window. One thread at a time uses it.
/// </summary>
internal sealed class NearestRegionFinder
{
    private readonly MetricDistances gauge;
    private readonly BallCone[] sectors;
    private readonly ClipDomain tray;
    private readonly Neighborhood near;
    private readonly ConeBoundary horizon;
    private readonly int[] rows;
    private readonly int facets;
    private readonly List<Piece> pieces = [];

    public NearestRegionFinder(
        MetricDistances gauge, SupportTree tree, BallCone[] sectors, ClipDomain tray, int[] rows, int siteCount)
    {
        (this.rows, Rims) = (rows, new List<RegionSide>(siteCount * ((2 * sectors.Length) + 7)));
        (this.gauge, this.sectors, this.tray, facets) = (gauge, sectors, tray, sectors.Length);
        horizon = new ConeBoundary(gauge, tree, near = new Neighborhood(gauge, tree));
    }

    /// <summary>The rings, one after another.</summary>
    public List<RegionSide> Rims { get; }

    /// <summary>For each ring: its site, its number of rims, and whether it is in the window.</summary>
    public List<(int Site, int Count, bool IsInside)> Rings { get; } = [];

    /// <summary>The other regions, labeled by their sites' rows.</summary>
    public PolygonStitcher Wedges { get; } = new();

    /// <summary>Finds the regions of a range of sites that lie close together.</summary>
    public void Find(int start, int end, CancellationToken cancellation)
    {
        near.Gather(start, end);
        for (int site = start; site < end; site++)
        {
            cancellation.ThrowIfCancellationRequested();
            near.CenterOn(site);
            pieces.Clear();
            foreach (BallCone sector in sectors)
            {
                horizon.Find(site, sector);
                for (int link = horizon.Head, next; (next = horizon.After(link)) >= 0; link = next)
                {
                    pieces.Add(new(sector.Facet, horizon.PostAt(link), horizon.FenceAt(link), horizon.PostAt(next)));
                }
            }

            Lay(site);
        }
    }

    /// <summary>A plane through a post other than those of a fence that ends there.</summary>
    private int Third(in ConeVertex post, in ConeBisector fence) =>
        PlaneOf(post.First.Facet != fence.Facet ? post.First : post.Second);

    private int PlaneOf((int Site, int Facet) plane) => (plane.Site * facets) + plane.Facet;

    private void Lay(int site)
    {
        (Box box, Box whole) = (Bounds(site), tray.Box);
        if (box.MinX > whole.MaxX || box.MaxX < whole.MinX || box.MinY > whole.MaxY || box.MaxY < whole.MinY)
        {
            return;
        }

        if (box.MinX > whole.MinX && box.MaxX < whole.MaxX && box.MinY > whole.MinY && box.MaxY < whole.MaxY
            && tray.Window.Over(box) is not BspTree.Mixed and var value)
        {
            int first = Rims.Count;
            AddRing(site);
            Rings.Add((site, Rims.Count - first, value != Dcel.Outside));
        }
        else
        {
            AddWedges(site);
        }
    }

    /// <summary>A box around a region, which is huge if the region is unbounded.</summary>
    private Box Bounds(int site)
    {
        (double minX, double minY, double maxX, double maxY) = (0, 0, 0, 0);
        foreach (ref readonly Piece piece in CollectionsMarshal.AsSpan(pieces))
        {
            (Point first, Point second) =
                (gauge.Ball.NearCorners[piece.Cone], gauge.Ball.NearCorners[gauge.Ball.After(piece.Cone)]);
            Include(piece.From, first, second);
            Include(piece.To, first, second);
        }

        Point home = gauge.Points[site];
        double rounding = 4 * Interval.Roundoff * (Math.Abs(home.X) + Math.Abs(home.Y));
        return new Box(home.X + (minX - rounding), home.Y + (minY - rounding), home.X + (maxX + rounding),
            home.Y + (maxY + rounding));

        void Include(in ConeVertex post, Point first, Point second)
        {
            (double x, double y) =
                ((post.Alpha * first.X) + (post.Beta * second.X), (post.Alpha * first.Y) + (post.Beta * second.Y));
            double error = gauge.Ball.Radius * (post.IsFinite ? post.AlphaError + post.BetaError : 2 * post.Radius);
            (minX, maxX) = (x - error < minX ? x - error : minX, x + error > maxX ? x + error : maxX);
            (minY, maxY) = (y - error < minY ? y - error : minY, y + error > maxY ? y + error : maxY);
        }
    }

    private void AddRing(int site)
    {
        ReadOnlySpan<Piece> ring = CollectionsMarshal.AsSpan(pieces);
        (int first, bool bent) = (Rims.Count, true);
        for (int i = 0; i < ring.Length; i++)
        {
            ref readonly Piece piece = ref ring[i], next = ref ring[i + 1 == ring.Length ? 0 : i + 1];
            (int own, int other) = (PlaneOf((site, piece.Cone)), PlaneOf((piece.Fence.Site, piece.Fence.Facet)));
            (int start, int end) = (Third(piece.From, piece.Fence), Third(piece.To, piece.Fence));
            start = bent ? start : ~start;

            // Where one cone ends and the next begins, a tie can make the boundary jump along their common side.
            int jump = piece.Cone == next.Cone ? 0 : piece.To.SideOf(next.Fence, sectors[piece.Cone], gauge, site);
            bent = jump != 0 || (piece.Cone == next.Cone) != (piece.Fence.Facet == next.Fence.Facet);
            Rims.Add(new RegionSide(own, other, start, bent ? end : ~end));
            if (jump != 0)
            {
                (int beside, int onward) = (PlaneOf((site, next.Cone)), PlaneOf((next.Fence.Site, next.Fence.Facet)));
                Rims.Add(jump > 0 ? new RegionSide(own, beside, ~other, ~onward) : new RegionSide(
                    beside, own, ~other, ~onward));
            }
        }

        Rims[first] = bent ? Rims[first] : Rims[first] with { Start = ~Rims[first].Start };
    }

    private void AddWedges(int site)
    {
        AffineForm Side(int corner) => gauge.Between(site, gauge.Ball.Before(corner), site, corner);
        var home = AffinePoint.Of(Side(0), Side(1));
        ConvexPolygon? rest = null;
        for (int i = 0; i < pieces.Count; i++)
        {
            (int cone, _, ConeBisector fence, ConeVertex to) = pieces[i];
            if (i == 0 || pieces[i - 1].Cone != cone)
            {
                rest = tray.Whole.Split(Side(cone)).Left?.Split(Side(gauge.Ball.After(cone))).Right;
            }

            ConvexPolygon? wedge = rest;
            AffineForm? line = fence == ConeBisector.None ? null : gauge.Between(site, cone, fence.Site, fence.Facet);
            if (rest is not null && i + 1 < pieces.Count && pieces[i + 1].Cone == cone)
            {
                var post = AffinePoint.Of(line!, RegionSide.Line(gauge, PlaneOf((site, cone)), Third(to, fence)));
                (ConvexPolygon? later, wedge) = rest.Split(AffineForm.Through(home, post));
                rest = later;
            }

            if ((line is null ? wedge : wedge?.Split(line).Left) is { } part)
            {
                tray.Lay(part, rows[site], Wedges);
            }
        }
    }

    /// <summary>A fence of a region's boundary in a cone, between two posts.</summary>
    private readonly record struct Piece(int Cone, ConeVertex From, ConeBisector Fence, ConeVertex To);
}
