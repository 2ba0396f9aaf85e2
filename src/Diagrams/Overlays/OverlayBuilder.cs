using ExactVoronoi.Curved;
using ExactVoronoi.Shapes;

namespace ExactVoronoi.Overlays;

/// <summary>
/// Overlays two diagrams. If the first is curved, it is built once more with the edges of the second as walls inside
/// the window, so the result has the same guarantees as any curved diagram. Otherwise <see cref="BspOverlay"/> does it.
/// </summary>
internal static class OverlayBuilder
{
    /// <exception cref="ArgumentException">The diagrams cannot be overlaid.</exception>
    public static Overlay Build(
        Diagram first, Diagram second, int threads, ProgressMeter progress, CancellationToken cancellation)
    {
        Require(first, second, firstIsTraced: first.Embedding is EnvelopeEmbedding or FeatureEmbedding);
        return first.Embedding switch
        {
            EnvelopeEmbedding routes => OverRoutes(first, routes, second, threads, progress, cancellation),
            FeatureEmbedding shapes => OverShapes(first, shapes.Features, second, threads, progress, cancellation),
            _ => BspOverlay.Build(first, second, threads, progress, cancellation),
        };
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

    /// <summary>A diagram of tours or circles is built anew from its routes.</summary>
    private static Overlay OverRoutes(
        Diagram first, EnvelopeEmbedding routes, Diagram second, int threads, ProgressMeter progress,
        CancellationToken cancellation)
    {
        DecimalScale scale = first.Sites.Scale;
        var walls = new WallGraph(second, scale, cancellation);
        Envelope envelope = EnvelopeBuilder.Build(
            routes.Foci, walls.Outline, routes.Index.NewTiles(), scale, threads, progress, cancellation);

        // The second diagram's regions are read off the walls, and do not change across other edges.
        int[] firstOfRing = Array.ConvertAll(envelope.RouteOfRing, routes.Regions.Of);
        int[] secondOfRing = envelope.DcelBuilder.Spread(halfEdge =>
            envelope.Edges[halfEdge / 2].Wall is not Outline.NoWall and var wall
                ? walls.RegionBeside(wall, left: halfEdge % 2 == 0)
                : null);
        UnresolvedSpot[] spots = [.. first.Certificate.Unresolved.Concat(envelope.Spots)
            .OrderByDescending(spot => spot.Size).DistinctBy(spot => spot.Center)];
        (int, int)[] sources = [.. firstOfRing.Zip(secondOfRing)];
        return new Overlay(
            first, second, envelope.DcelBuilder, envelope.Embedding, sources, new Certificate(spots), threads);
    }

    /// <summary>The diagram of shapes is built anew from its features.</summary>
    private static Overlay OverShapes(
        Diagram first, Feature[] features, Diagram second, int threads, ProgressMeter progress,
        CancellationToken cancellation)
    {
        var walls = new WallGraph(second, first.Sites.Scale, cancellation);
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
                .Divide(walls.Outline, walls.RegionBeside, PartOf);
        progress.Finish();
        (int, int)[] sourcesOfRing =
            Array.ConvertAll(edges.RegionOfRing, part => part == Dcel.Outside ? (part, part) : sources[part]);
        return new Overlay(first, second, edges.DcelBuilder, embedding, sourcesOfRing, first.Certificate, threads);
    }
}
