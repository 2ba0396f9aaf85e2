namespace ExactVoronoi.Polygonal;

/// <summary>
/// Builds the nearest-site diagram under an A-metric. Regions are found independently and in parallel. Two sides that
/// are defined by the same planes become twins at once, and only the rest are matched geometrically.
/// </summary>
internal sealed class NearestBuilder
{
    private const int BatchSize = 4096;

    private readonly MetricDistances metric;
    private readonly int[] rows;
    private readonly SupportTree tree;

    /// <exception cref="ArgumentException">There are too many sites for this many directions.</exception>
    public NearestBuilder(PointSet sites, UnitBall ball, CancellationToken cancellation)
    {
        if ((long)sites.Count * ball.Facets > 1 << 28)
        {
            throw new ArgumentException(
                $"{sites.Count} sites are too many for {ball.Facets / 2} directions: the product is above 2^27.",
                nameof(sites));
        }

        rows = new SiteTree(sites.Units, new Straight.Positions(sites.Units, null, cancellation).FirstRows).Order;
        metric = new MetricDistances(Array.ConvertAll(rows, row => sites.Units[row]), ball);
        tree = new SupportTree(metric, rows);
    }

    /// <summary>The stitched regions, labeled by rows, and the function that gives a keyed side's line.</summary>
    public (PolygonStitcher Stitcher, Func<int, AffineForm> LineOfKey) Build(
        ClipDomain domain, ProgressMeter progress, ParallelOptions work)
    {
        BallCone[] cones = BallCone.AllOf(metric.Ball);
        (int Start, int End)[][] batches = [.. Leaves(tree.Root).Chunk(BatchSize / SiteTree.LeafSize)];
        var found = new NearestRegionFinder[batches.Length];
        void FindBatch(int batch)
        {
            int siteCount = batches[batch][^1].End - batches[batch][0].Start;
            var finder = found[batch] = new NearestRegionFinder(metric, tree, cones, domain, rows, siteCount);
            Array.ForEach(batches[batch], leaf => finder.Find(leaf.Start, leaf.End, work.CancellationToken));
            finder.Wedges.Stitch(work.CancellationToken);
            progress.Add(0.8 / batches.Length);
        }

        ParallelLoop.Run(batches.Length, FindBatch, work, size: 1);

        var stitcher = new PolygonStitcher();
        RegionSide[] regionSides = GC.AllocateUninitializedArray<RegionSide>(found.Sum(batch => batch.Sides.Count));
        var rings = new (int First, int Count)[rows.Length];
        stitcher.Reserve(regionSides.Length + found.Sum(batch => batch.Wedges.Sides.Length));
        foreach (NearestRegionFinder batch in found)
        {
            batch.Sides.CopyTo(regionSides, stitcher.Sides.Length);
            foreach ((int site, int count, bool isInside) in batch.Rings)
            {
                rings[site] = (stitcher.AddRing(count, isInside ? rows[site] : Dcel.Outside), count);
            }
        }

        PairByPlanes(stitcher, regionSides, rings);
        DescribeUnpaired(stitcher, regionSides);
        Array.ForEach(found, batch => stitcher.Append(batch.Wedges));
        return (domain.Finish(stitcher, work.CancellationToken), LinesOf(metric, regionSides));
    }

    /// <summary>A closure of its own, so that the diagram keeps nothing else of the build.</summary>
    private static Func<int, AffineForm> LinesOf(MetricDistances metric, RegionSide[] regionSides) =>
        side => RegionSide.Line(metric, regionSides[side].Own, regionSides[side].Other);

    /// <summary>The leaves in order, and between them the middle sites, each on its own.</summary>
    private static IEnumerable<(int Start, int End)> Leaves(SupportTree.Node root)
    {
        for (Stack<SupportTree.Node> nodes = new([root]); nodes.TryPop(out SupportTree.Node node);)
        {
            if (node.IsLeaf)
            {
                yield return (node.Start, node.End);
                continue;
            }

            nodes.Push(node.High);
            nodes.Push(new SupportTree.Node(0, node.Middle, node.Middle + 1));
            nodes.Push(node.Low);
        }
    }

    private void PairByPlanes(PolygonStitcher stitcher, RegionSide[] regionSides, (int First, int Count)[] rings)
    {
        Span<PolygonStitcher.Side> sides = stitcher.Sides;
        int facets = metric.Ball.Facets;
        foreach ((int first, int count) in rings)
        {
            for (int side = first; side < first + count; side++)
            {
                // Searching the shorter ring keeps the work linear around a region with many neighbors.
                RegionSide own = regionSides[side];
                (int otherFirst, int otherCount) = rings[own.Other / facets];
                if (own.IsSharp && (otherCount < count || (otherCount == count && otherFirst < first))
                    && regionSides.AsSpan(otherFirst, otherCount).IndexOf(own.Reversed) is >= 0 and var offset)
                {
                    int twin = otherFirst + offset;
                    (sides[side].Twin, sides[side].Shape) = (twin, ~side);
                    (sides[twin].Twin, sides[twin].Shape) = (side, ~twin);
                }
            }
        }
    }

    /// <summary>Gives each side that has no twin yet its exact segment. Consecutive ones share their point.</summary>
    private void DescribeUnpaired(PolygonStitcher stitcher, RegionSide[] regionSides)
    {
        Span<PolygonStitcher.Side> sides = stitcher.Sides;
        AffinePoint? reached = null;
        for (int side = 0; side < regionSides.Length; side++)
        {
            ExactSegment? segment =
                sides[side].Twin == PolygonStitcher.Open ? regionSides[side].ToSegment(metric, reached) : null;
            reached = sides[side].Next == side + 1 ? segment?.To : null;
            if (segment is { } open)
            {
                stitcher.Describe(side, open);
            }
        }
    }
}
