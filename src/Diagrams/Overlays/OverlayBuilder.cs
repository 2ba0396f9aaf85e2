using ExactVoronoi.Algebra;
using ExactVoronoi.Curved;
using ExactVoronoi.Shapes;
using ExactVoronoi.Subdivisions;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Overlays;

/// <summary>
/// Overlays two diagrams by one more build. Straight edges become walls inside the window, and a curved diagram's
/// routes are traced anew among them, so the result is under the same contract as any curved diagram.
/// </summary>
internal static class OverlayBuilder
{
    /// <exception cref="ArgumentException">The diagrams cannot be overlaid.</exception>
    public static Overlay Build(
        Diagram first, Diagram second, int threads, ProgressMeter progress, CancellationToken cancellation)
    {
        EnvelopeEmbedding? curved = first.Embedding as EnvelopeEmbedding;
        Require(first, second, curved is not null || first.Embedding is FeatureEmbedding);
        if (first.Embedding is FeatureEmbedding { Features: var features })
        {
            return OverShapes(first, features, second, threads, progress, cancellation);
        }

        if (curved is null && (first.Embedding.IsPolygonal || second.Embedding.IsPolygonal))
        {
            Overlay overlay = BspOverlay.Build(first, second, threads, cancellation);
            progress.Finish();
            return overlay;
        }

        DecimalScale scale = first.Sites.Scale;
        var walls = new WallGraph(curved is null ? [second, first] : [second], scale, cancellation);
        Tile<Route> tiles = curved is null ? new PlainTile(walls.Outline.Surround) : curved.Index.NewTiles();
        Envelope envelope =
            EnvelopeBuilder.Build(
                curved?.Foci ?? PlainTile.Foci, walls.Outline, tiles, scale, threads, progress, cancellation);

        int[] secondOfRing = RegionsOfLayer(envelope, walls, 0);
        int[] firstOfRing = curved is null ? RegionsOfLayer(envelope, walls, 1)
            : Array.ConvertAll(envelope.RouteOfRing, curved.Regions.Of);
        var certificate =
            new Certificate(
                [.. first.Certificate.Unresolved.Concat(envelope.Spots).OrderByDescending(spot => spot.Size)
                    .DistinctBy(spot => spot.Center)]);
        return new Overlay(first, second, envelope.DcelBuilder, envelope.Embedding, [.. firstOfRing.Zip(secondOfRing)],
            certificate, threads);
    }

    private static void Require(Diagram first, Diagram second, bool firstIsTraced)
    {
        static bool IsStraight(Diagram diagram) =>
            diagram.Embedding.IsStraight || diagram.Embedding.IsPolygonal || IsRational(diagram);
        static bool IsRational(Diagram diagram) =>
            Enumerable.Range(0, diagram.Dcel.VertexCount).All(vertex =>
                diagram.Embedding.DefineVertex(vertex) is VertexDefinition.Exact) &&
            Enumerable.Range(0, diagram.Dcel.EdgeCount).All(edge => diagram.Embedding.DefineEdge(edge) is Line);
        static IEnumerable<(ExactPoint, ExactPoint)> Walls(Window window) =>
            window.Walls.Select(wall => (window.Corners.ExactAt(wall.From), window.Corners.ExactAt(wall.To)));

        string? fault = first.Window.Walls.Length == 0 || second.Window.Walls.Length == 0
            ? "An overlay needs a bounded window."
            : first.Window != second.Window && !Walls(first.Window).ToHashSet().SetEquals(Walls(second.Window))
                ? "The two diagrams must have the same window."
            : first.IsPartial || second.IsPartial
                ? "A part of a diagram cannot be overlaid. Overlay the whole, and then take the part."
            : !IsStraight(second) ? "The second diagram must have straight edges."
            : firstIsTraced && second.Embedding.IsPolygonal && !IsRational(second)
                ? "Over a curved diagram, the second must have rational vertices, as it does under L1 and L∞."
            : !firstIsTraced && !IsStraight(first)
                ? "A curved overlay cannot be overlaid again. Overlay the straight-edged diagrams first."
            : null;
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(second));
        }
    }

    /// <summary>
    /// By ring: its region in a straight layer. That is read off the layer's walls, and carries across other edges.
    /// </summary>
    private static int[] RegionsOfLayer(Envelope envelope, WallGraph walls, int layer) =>
        envelope.DcelBuilder.Spread(halfEdge => envelope.Edges[halfEdge >> 1].Wall is not Outline.NoWall and var wall
            ? walls.RegionBeside(wall, halfEdge % 2 == 0, layer)
            : null);

    /// <summary>The diagram of shapes is built anew from its features.</summary>
    private static Overlay OverShapes(
        Diagram first, Feature[] features, Diagram second, int threads, ProgressMeter progress,
        CancellationToken cancellation)
    {
        var walls = new WallGraph([second], first.Sites.Scale, cancellation);
        Dictionary<(int, int), int> parts = [];
        List<(int, int)> sources = [];
        int PartOf(int shape, int region)
        {
            if (parts.TryAdd((shape, region), sources.Count))
            {
                sources.Add((shape, region));
            }

            return parts[(shape, region)];
        }

        (Dissolver edges, FeatureEmbedding embedding) =
            new FeatureBuilder(features, first.Window, first.Sites, threads, progress, cancellation)
                .Divide(walls.Outline, (wall, onLeft) => walls.RegionBeside(wall, onLeft, 0)!.Value, PartOf);
        progress.Finish();
        (int, int)[] sourcesOfRing =
            Array.ConvertAll(edges.RegionOfRing, part => part == Dcel.Outside ? (part, part) : sources[part]);
        return new Overlay(first, second, edges.DcelBuilder, embedding, sourcesOfRing, first.Certificate, threads);
    }
}
