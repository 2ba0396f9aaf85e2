using ExactVoronoi.Affine;
using ExactVoronoi.Spatial;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Builds the nearest-site diagram under an A-metric. Regions are found one by one and in parallel. Sides that two
/// regions define alike are paired by that definition, and only the rest are left to geometry.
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

    /// <summary>The mosaic, labeled by rows, and the lines of its keys.</summary>
    public (PolygonStitcher Stitcher, Func<int, AffineForm> LineOfKey) Build(
        ClipDomain domain, ProgressMeter progress, ParallelOptions work)
    {
        BallCone[] cones = BallCone.AllOf(metric.Ball);
        (int Start, int End)[][] batches = [.. Leaves(tree.Root).Chunk(BatchSize / SiteTree.LeafSize)];
        var found = new NearestRegionFinder[batches.Length];
        Parallel.For(0, batches.Length, work, batch =>
        {
            found[batch] =
                new NearestRegionFinder(
                    metric, tree, cones, domain, rows, batches[batch][^1].End - batches[batch][0].Start);
            Array.ForEach(batches[batch], leaf => found[batch].Find(leaf.Start, leaf.End, work.CancellationToken));
            found[batch].Wedges.Stitch(work.CancellationToken);
            progress.Add(0.8 / batches.Length);
        });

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

        Pair(stitcher, regionSides, rings);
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

    private void Pair(PolygonStitcher stitcher, RegionSide[] regionSides, (int First, int Count)[] rings)
    {
        Span<PolygonStitcher.Side> sides = stitcher.Sides;
        int facets = metric.Ball.Facets;
        foreach ((int first, int count) in rings)
        {
            for (int side = first; side < first + count; side++)
            {
                // Searching the shorter ring keeps the work linear around a region with many neighbors.
                (int otherFirst, int otherCount) = rings[regionSides[side].Other / facets];
                if (regionSides[side].IsSharp && (otherCount < count || (otherCount == count && otherFirst < first))
                    && regionSides.AsSpan(otherFirst, otherCount).IndexOf(regionSides[side].Reversed) is >= 0 and var offset)
                {
                    int twin = otherFirst + offset;
                    (sides[side].Twin, sides[side].Shape, sides[twin].Twin, sides[twin].Shape) =
                        (twin, ~side, side, ~twin);
                }
            }
        }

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
