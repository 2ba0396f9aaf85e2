using ExactVoronoi.Polygonal;

namespace ExactVoronoi.Overlays;

/// <summary>
/// Overlays two straight-edged diagrams exactly, under any metrics. Each diagram's edges form a binary space partition.
/// The first cuts a box around the window into convex parts, the second cuts those, and the results are stitched.
/// </summary>
internal static class BspOverlay
{
    private const double CuttingShare = 0.7;

    public static Overlay Build(
        Diagram first, Diagram second, int threads, ProgressMeter progress, CancellationToken cancellation)
    {
        DecimalScale scale = first.Sites.Scale;
        (BspTree lower, BspTree upper) = (PartitionOf(first, scale), PartitionOf(second, scale));
        var domain = new ClipDomain(first.Window, scale);
        var stitcher = new PolygonStitcher();
        var pairs = new LabelTable();
        HashSet<int> begun = [];
        lower.Cut(domain.Whole, (part, one) =>
        {
            cancellation.ThrowIfCancellationRequested();
            if (one == Dcel.Outside)
            {
                stitcher.Add(part, Dcel.Outside);
                return;
            }

            if (begun.Add(one))
            {
                progress.Add(CuttingShare / first.Dcel.RegionCount);
            }

            upper.Cut(part, (common, other) => stitcher.Add(common, pairs.NumberOf([one, other])));
        });
        var embedding = new PolygonalEmbedding(
            domain.Finish(stitcher, cancellation), null, out DcelBuilder dcelBuilder, out int[] pairOfRing,
            namesOutside: true);
        (int, int)[] sources = Array.ConvertAll(
            pairOfRing, pair => pair == Dcel.Outside ? (Dcel.Outside, Dcel.Outside) : (pairs[pair][0], pairs[pair][1]));
        var overlay = new Overlay(first, second, dcelBuilder, embedding, sources, new Certificate([]), threads);
        progress.Finish();
        return overlay;
    }

    /// <summary>A diagram's regions, in other units if need be.</summary>
    private static BspTree PartitionOf(Diagram diagram, DecimalScale scale)
    {
        Rational factor = diagram.Sites.Scale.Unit / scale.Unit;
        AffineForm[] lines = [.. Enumerable.Range(0, diagram.Dcel.EdgeCount).Select(diagram.Embedding.FormOf)
            .Select(line => factor == 1 ? line : line.Scaled(factor))];

        // Where all edges at a vertex are parallel, it is a corner of the window, and so is rational.
        AffinePoint CornerOf(int vertex)
        {
            AffineForm[] fan = [.. diagram.Dcel.Fan(vertex).Select(halfEdge => lines[halfEdge / 2])];
            return Array.Find(fan, line => line.Turn(fan[0]) != 0) is { } across
                ? AffinePoint.Of(fan[0], across)
                : AffinePoint.At(scale.ToUnits(diagram.Evaluator.Vertices.Exactly(vertex)!.Value));
        }

        return PolygonalEmbedding.PartitionOf(diagram.Dcel, CornerOf, edge => lines[edge]);
    }
}
