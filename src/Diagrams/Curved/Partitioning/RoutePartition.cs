using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// A binary space partition of the window's box. Each leaf lists the routes that can win in it, and all vertices that
/// <see cref="VertexSearch"/> can prove there. Cuts may run along slivers, and the diagram is not solved along them, so
/// a long edge costs little more than a short one.
/// </summary>
internal sealed class RoutePartition : IRouteIndex
{
    // A cell with less than this share of the work does not get a job of its own.
    private const double LeastJob = 1.0 / 4096;

    // A leaf with more undecided parts than this is undecided as a whole.
    private const int MostUndecided = 64;

    private readonly PartitionNode root = new(null, isLeft: false);
    private readonly Box box;
    private readonly PartitionLeaf[] leaves;

    /// <param name="search">The search of the outline's <see cref="Outline.Surround"/>.</param>
    /// <param name="outline">The walls.</param>
    /// <param name="isInWindow">Whether a point is inside them.</param>
    /// <param name="threads">The most threads to use. The result does not depend on them.</param>
    /// <param name="progress">Receives the finished share.</param>
    /// <param name="cancellation">Stops the work.</param>
    public RoutePartition(
        RouteSearch search, Outline outline, Func<Point, bool> isInWindow, int threads, ProgressMeter progress,
        CancellationToken cancellation)
    {
        box = outline.Surround;
        using var builder = new Builder(outline, isInWindow, progress, cancellation);
        builder.Run(root, search, threads);
        List<PartitionLeaf> found = [];
        root.ListLeaves(found);
        leaves = [.. found];
    }

    /// <summary>Tiles that know the vertices, until <see cref="ForgetSpecials"/>.</summary>
    public Tile<Route> TilesWithSpecials()
    {
        List<SpecialPoint> minima = [];
        foreach (PartitionLeaf leaf in leaves)
        {
            foreach (ref readonly SpecialPoint special in leaf.Specials.AsSpan())
            {
                if (special.Kind == SpecialPointKind.Minimum && MayMatter(special))
                {
                    minima.Add(special);
                }
            }
        }

        return new PartitionTile(box, leaves, [.. minima], [.. leaves.SelectMany(leaf => leaf.Undecided)]);
    }

    public void ForgetSpecials() => Array.ForEach(leaves, leaf => (leaf.Specials, leaf.Undecided) = ([], []));

    public Tile<Route> NewTiles() => new PartitionTile(box, leaves, [], [Quadrilateral.Of(box)]);

    public Route[] RoutesAt(RationalPoint point) => root.Locate(point)!.Routes;

    /// <summary>
    /// Whether no route of the leaf that holds a minimum refutes it. It may have been found from another leaf, which
    /// did not know those routes.
    /// </summary>
    private bool MayMatter(in SpecialPoint minimum) =>
        minimum.Place.Meets(box) && !(root.Near(minimum.Center) is { } leaf && minimum.IsRefutedBy(leaf.Routes));

    private sealed class Builder(
        Outline outline, Func<Point, bool> isInWindow, ProgressMeter progress, CancellationToken cancellation)
        : IDisposable
    {
        private readonly WorkPool pool = new();
        private readonly ThreadLocal<VertexSearch> searches = new(() => new VertexSearch());

        public void Run(PartitionNode node, RouteSearch search, int threads)
        {
            pool.Add(() => Fill(node, search, [.. Enumerable.Range(0, outline.Walls.Length)], 1));
            pool.Run(threads);
        }

        public void Dispose() => searches.Dispose();

        private void Fill(PartitionNode node, RouteSearch search, int[] walls, double share)
        {
            cancellation.ThrowIfCancellationRequested();
            bool wasAtWall = walls.Length > 0;
            walls = wasAtWall ? Array.FindAll(walls, wall => search.Cell.MayMeet(outline.BoundsOf(wall))) : walls;
            if (wasAtWall && walls.Length == 0 && IsOutside(node, search.Cell.Center))
            {
                progress.Add(share);
                return;
            }

            RouteSearch.Step step = search.Expand();
            if (step.Routes is { } routes)
            {
                node.Leaf = Solve(node, search.Cell, routes);
                progress.Add(share);
                return;
            }

            node.Cut(step.From, step.To);
            (RouteSearch left, RouteSearch right) = (step.Left!, step.Right!);
            double leftShare = share * left.Weight / (left.Weight + (double)right.Weight);
            if (Math.Min(leftShare, share - leftShare) > LeastJob)
            {
                pool.Add(() => Fill(node.Right!, right, walls, share - leftShare));
            }
            else
            {
                Fill(node.Right!, right, walls, share - leftShare);
            }

            Fill(node.Left!, left, walls, leftShare);
        }

        /// <summary>
        /// A node that no wall meets is on one side of them all. Its quadrilateral is a little larger than it is, so
        /// only a point of the node itself tells which.
        /// </summary>
        private bool IsOutside(PartitionNode node, Point probe)
        {
            var place = new Box(probe.X, probe.Y, probe.X, probe.Y);
            return place.Meets(outline.Surround) && node.Side(place) > 0 && !isInWindow(probe);
        }

        private PartitionLeaf Solve(PartitionNode node, in Quadrilateral cell, Route[] routes)
        {
            VertexSearch search = searches.Value!;
            search.Run(routes, node, cell, allOrNothing: false);
            SpecialPointSet result = search.Result;
            return new PartitionLeaf(cell, search.RemainingCandidates())
            {
                Specials = [.. result.Specials],
                Undecided = result.Undecided.Count > MostUndecided ? [cell] : [.. result.Undecided],
            };
        }
    }
}
