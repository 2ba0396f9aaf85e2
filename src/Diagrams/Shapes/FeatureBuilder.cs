namespace ExactVoronoi.Shapes;

/// <summary>
/// Builds the Voronoi diagram of the features in a box around the window, with the walls among its edges. Then it
/// removes what is outside the window, and the edges between cells of one shape.
/// </summary>
internal sealed class FeatureBuilder(
    Feature[] features, Window window, PointSet sites, int threads, ProgressMeter progress,
    CancellationToken cancellation)
{
    /// <summary>The nearest-site diagram, in which region i is that of shape i.</summary>
    /// <exception cref="ArgumentException">The shapes cross too often.</exception>
    public static Diagram Build(
        ShapeSet shapes, Window window, int threads, ProgressMeter progress, CancellationToken cancellation)
    {
        Feature[] features = Noder.Features(shapes, cancellation);
        (Dissolver edges, FeatureEmbedding embedding) =
            new FeatureBuilder(features, window, shapes.Sites, threads, progress, cancellation).Divide(
                Outline.Of(window, shapes.Sites.Scale), (_, onLeft) => onLeft ? 0 : Dcel.Outside, (owner, _) => owner);
        Dcel dcel = edges.DcelBuilder.ToDcel(edges.RegionOfRing, [.. Enumerable.Range(0, shapes.Sites.Count)], 1);
        progress.Finish();
        return new Diagram(shapes.Sites, window, dcel, embedding, new Certificate([]))
        {
            Shapes = shapes.Shapes,
            Threads = threads,
        };
    }

    /// <summary>Divides the zones between some walls by the nearest shape.</summary>
    /// <param name="outline">The walls, those of the window among them.</param>
    /// <param name="zoneBeside">The zone on a wall's left or else its right, or <see cref="Dcel.Outside"/>.</param>
    /// <param name="regionOf">Numbers the part that a shape has of a zone.</param>
    public (Dissolver Edges, FeatureEmbedding Embedding) Divide(
        Outline outline, Func<int, bool, int> zoneBeside, Func<int, int, int> regionOf)
    {
        var crossingIds = new StrongBox<int>();
        var beyond = new FragmentBuffer<Feature, LazyPoint>(crossingIds);
        (Cell<Feature> root, WallSet walls) = Surround(outline, beyond);
        var tiles = FeatureTile.Root(root, features, walls);
        var jobs = new Jobs<Feature, Cell<Feature>, FragmentBuffer<Feature, LazyPoint>>(
            () => new(crossingIds), buffer => new FeatureSubdivider(walls, buffer, cancellation), progress);
        List<FragmentBuffer<Feature, LazyPoint>> fragments = [beyond, .. jobs.Run(root, tiles, threads)];
        var chains = new EdgeChains<Feature, LazyPoint>(fragments, crossingIds.Value, null);
        cancellation.ThrowIfCancellationRequested();

        EdgeRecord<Feature> Directed(int halfEdge) => chains.Edges[halfEdge >> 1] is var edge && halfEdge % 2 == 0
            ? edge with { Wall = walls.SourceOf(edge.Wall) }
            : edge with { Wall = walls.SourceOf(edge.Wall), Left = edge.Right!, Right = edge.Left };
        var dcelBuilder = new DcelBuilder(chains.Origin, chains.Next, chains.Vertices.Count, _ => null);
        int? ZoneLeftOf(int halfEdge) => walls.SourceOf(chains.Edges[halfEdge >> 1].Wall) is >= 0 and var wall
            ? zoneBeside(wall, halfEdge % 2 == 0)
            : null;
        int[] zones = dcelBuilder.Spread(ZoneLeftOf);
        int[] regions = [.. zones.Select((zone, ring) =>
            zone == Dcel.Outside ? zone : regionOf(Directed(dcelBuilder.RingEdges[ring]).Left.Owner, zone))];
        bool Continues(int halfEdge, int next) => (Directed(halfEdge), Directed(next)) is var (a, b) && a.Wall == b.Wall
            && (a.Wall != Outline.NoWall || new EdgeGeometry(a.Left, a.Right!).ContinuesAs(
                new EdgeGeometry(b.Left, b.Right!), chains.Vertices[chains.Origin[next]]));

        // The first vertex is the one beyond the root cell.
        var kept = new Dissolver(dcelBuilder, regions, Array.IndexOf(chains.Origin, 0), Continues);
        cancellation.ThrowIfCancellationRequested();
        return (kept, new FeatureEmbedding(
            Array.ConvertAll(kept.Vertices, vertex => chains.Vertices[vertex]),
            Array.ConvertAll(kept.HalfEdges, halfEdge => Directed(halfEdge) is var edge
                ? new OutgoingEdge(edge.Left, edge.Right!, edge.Wall, halfEdge % 2 == 0)
                : default),
            features,
            walls,
            tiles));
    }

    /// <summary>
    /// The root cell. The edges that leave it all end in one vertex beyond it. The box grows until its border passes
    /// through no vertex and along no edge, which ends because only finitely many positions do.
    /// </summary>
    private (Cell<Feature> Root, WallSet Walls) Surround(Outline outline, FragmentBuffer<Feature, LazyPoint> beyond)
    {
        for (Box box = outline.Surround; ;)
        {
            double margin = box.Diagonal * (Math.E / 61);
            var walls = new WallSet(
                outline, box.MinX - margin, point => window.Contains(sites.Scale.ToWorld(point)), cancellation);
            if (TryWalkAround(box, walls, new CutWalker(walls, beyond, cancellation)) is { } root)
            {
                BoundaryCrossing<Feature>[] inverted =
                    [.. root.Crossings.Select(crossing => crossing with { Forward = !crossing.Forward })];
                Array.Reverse(inverted);
                LeafTracer.EndInOneVertex(inverted, beyond);
                return (root, walls);
            }

            box = box.Inflate(Axis.X, margin).Inflate(Axis.Y, margin * (Math.PI / 4));
        }
    }

    private Cell<Feature>? TryWalkAround(Box box, WallSet walls, CutWalker walker)
    {
        CellCorner[] corners = Cell<Feature>.CornersOf(box);
        List<Feature>[] winners = Array.ConvertAll(
            corners, corner => NearestFeatures.At(new LazyPoint(new Point(corner.X.Mid, corner.Y.Mid)), features));
        if (winners.Any(tied => tied.Count > 1))
        {
            return null;
        }

        int[] all = [.. Enumerable.Range(0, walls.Outline.Walls.Length)];
        List<BoundaryCrossing<Feature>> onBorder = [];
        for (int side = 0; side < corners.Length; side++)
        {
            (Axis axis, bool forward) = (corners[side].Side.Axis, side < 2);
            Feature first = winners[forward ? side : (side + 1) % corners.Length][0];
            (double, double) span = (box.Min(axis.Other()), box.Max(axis.Other()));
            if (walker.Walk(axis, corners[side].Side.Position, span, first, features, all) is not { } crossings)
            {
                return null;
            }

            onBorder.AddRange((forward ? crossings : Enumerable.Reverse(crossings))
                .Select(crossing => new BoundaryCrossing<Feature>(crossing, side, forward)));
        }

        BoundaryInterval<Feature> firstInterval = new(winners[0][0], BoundaryInterval<Feature>.Exterior);
        return new Cell<Feature>(corners, [.. onBorder], firstInterval) { Walls = all };
    }
}
