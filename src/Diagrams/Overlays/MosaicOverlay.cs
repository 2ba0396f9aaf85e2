using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Overlays;

/// <summary>
/// Overlays two straight-edged diagrams of which one is under an A-metric, exactly: a box is cut into convex parts by
/// the edges of one, and those by the edges of the other.
/// </summary>
internal static class MosaicOverlay
{
    public static Overlay Build(Diagram first, Diagram second, int threads, CancellationToken cancellation)
    {
        DecimalScale scale = first.Sites.Scale;
        (Partition lower, Partition upper) = (PartitionOf(first, scale), PartitionOf(second, scale));
        (var tray, var mosaic, var pairs) = (new Tray(first.Window, scale), new Mosaic(), new LabelTable());
        lower.Cut(tray.Whole, (part, one) =>
        {
            cancellation.ThrowIfCancellationRequested();
            if (one == Dcel.Outside)
            {
                mosaic.Add(part, Dcel.Outside);
                return;
            }

            upper.Cut(part, (common, other) => mosaic.Add(common, pairs.NumberOf([one, other])));
        });
        var embedding = new MosaicEmbedding(
            tray.Finish(mosaic, cancellation), null, out Wiring wiring, out int[] pairOfRing, namesOutside: true);
        (int, int)[] sources = Array.ConvertAll(
            pairOfRing, pair => pair == Dcel.Outside ? (Dcel.Outside, Dcel.Outside) : (pairs[pair][0], pairs[pair][1]));
        return new Overlay(first, second, wiring, embedding, sources, new Certificate([]), threads);
    }

    /// <summary>A diagram's regions, in other units if need be.</summary>
    private static Partition PartitionOf(Diagram diagram, DecimalScale scale)
    {
        Rational factor = diagram.Sites.Scale.Unit / scale.Unit;
        Form[] lines = [.. Enumerable.Range(0, diagram.Dcel.EdgeCount).Select(diagram.Embedding.FormOf)
            .Select(line => factor == 1 ? line : line.Scaled(factor))];

        // Where all edges at a vertex are parallel, it is a corner of the window, and so is rational.
        Corner CornerOf(int vertex)
        {
            Form[] fan = [.. diagram.Dcel.Fan(vertex).Select(halfEdge => lines[halfEdge / 2])];
            return Array.Find(fan, line => line.Turn(fan[0]) != 0) is { } across
                ? Corner.Of(fan[0], across)
                : Corner.At(scale.ToUnits(diagram.Surveyor.Vertices.Exactly(vertex)!.Value));
        }

        return MosaicEmbedding.PartitionOf(diagram.Dcel, CornerOf, edge => lines[edge]);
    }
}
