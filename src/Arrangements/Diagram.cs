using System.Diagnostics.CodeAnalysis;
using ExactVoronoi.Flattening;
using QuikGraph;

namespace ExactVoronoi;

/// <summary>A window divided into regions by the cheapest label. Immutable and thread-safe.</summary>
public sealed class Diagram
{
    internal Diagram(PointSet sites, Window window, Dcel dcel, Embedding embedding, Certificate certificate)
    {
        (Sites, Window, Dcel, Embedding, Certificate) = (sites, window, dcel, embedding, certificate);
        Evaluator = new GeometryEvaluator(dcel, embedding, sites.Scale);
        (Adjacency, EdgeGraph) = (new RegionGraph(this), new EdgeGraph(this));
    }

    /// <summary>The sites, in input order. Of <see cref="Shapes"/>, it has each one's first corner.</summary>
    public PointSet Sites { get; }

    /// <summary>The sites, in input order, if they were given as shapes. Otherwise empty.</summary>
    public IReadOnlyList<Shape> Shapes { get; internal init; } = [];

    /// <summary>
    /// If the sites are the centers of circles: their radii, as the nearest doubles. Otherwise empty.
    /// </summary>
    public IReadOnlyList<double> Radii { get; internal set; } = [];

    /// <summary>The area that the diagram divides.</summary>
    public Window Window { get; }

    /// <summary>How its model measures distance. An overlay has that of its first diagram.</summary>
    public Metric Metric { get; internal set; } = Metric.Euclidean;

    /// <summary>The spots, usually none, where the topology is not proved.</summary>
    public Certificate Certificate { get; }

    /// <summary>The regions, in lexicographic order of their site indices.</summary>
    public IReadOnlyList<Region> Regions => new HandleList<Region>(Dcel.RegionCount, index => new Region(this, index));

    /// <summary>The faces of all regions, in the regions' order.</summary>
    public IReadOnlyList<Face> Faces => new HandleList<Face>(Dcel.FaceCount, index => new Face(this, index));

    /// <summary>Every edge once, those of the window's outline included.</summary>
    public IReadOnlyList<Edge> Edges => new HandleList<Edge>(Dcel.EdgeCount, index => new Edge(this, 2 * index));

    /// <summary>The vertices, those on the window's outline included.</summary>
    public IReadOnlyList<Vertex> Vertices => new HandleList<Vertex>(Dcel.VertexCount, index => new Vertex(this, index));

    /// <summary>The regions as a QuikGraph graph, with one edge for each two that share a boundary. No copy.</summary>
    public IUndirectedGraph<Region, Adjacency> Adjacency { get; }

    /// <summary>
    /// <see cref="Vertices"/> and <see cref="Edges"/> as a QuikGraph graph, which may have loops and parallel edges.
    /// No copy.
    /// </summary>
    public IUndirectedGraph<Vertex, Edge> EdgeGraph { get; }

    /// <summary>The most threads that later work on the diagram may use.</summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The model of this diagram, or of the one that it is a part of. Null for a common refinement.</summary>
    internal IDiagramModel? Model { get; set; }

    /// <summary>Whether the regions cover only a part of the window.</summary>
    internal bool IsPartial { get; init; }

    internal Dcel Dcel { get; }

    internal Embedding Embedding { get; }

    internal GeometryEvaluator Evaluator { get; }

    /// <summary>
    /// The region at a point, exactly. On an edge it is the first of the two, and at a vertex one of those that meet.
    /// </summary>
    /// <exception cref="ArgumentException">The point is outside the window.</exception>
    public Region Locate(Point point) => TryLocate(point, out Region region) ? region : throw OutsideWindow(point);

    /// <inheritdoc cref="Locate(Point)"/>
    public Region Locate(ExactPoint point) => TryLocate(point, out Region region) ? region : throw OutsideWindow(point);

    /// <summary>Finds the region at a point, or returns false if the point is outside the window.</summary>
    public bool TryLocate(Point point, out Region region)
    {
        region = default;
        return double.IsFinite(point.X) && double.IsFinite(point.Y) && TryLocate(new ExactPoint(point), out region);
    }

    /// <inheritdoc cref="TryLocate(Point, out Region)"/>
    public bool TryLocate(ExactPoint point, out Region region)
    {
        RationalPoint world = point.Value;
        int index = Window.Contains(world) ? Embedding.Locate(Sites.Scale.ToUnits(world)) : Dcel.Outside;
        region = index != Dcel.Outside ? new Region(this, index) : default;
        return index != Dcel.Outside;
    }

    /// <summary>
    /// Draws the regions as valid polygons in doubles that tile the window. Their points are on the true boundaries,
    /// to a few units in the last place of the window's largest coordinate.
    /// </summary>
    /// <remarks>A tolerance below four of those units counts as four.</remarks>
    /// <param name="tolerance">How far a segment may stray from the curve it stands for, beyond that rounding.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The tolerance is not positive and finite, or the curves would need more than 20 million points.
    /// </exception>
    /// <exception cref="InvalidOperationException">The window is the whole plane.</exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload needs all three of its arguments.")]
    public FlatDiagram Flatten(double tolerance, CancellationToken cancellationToken = default) =>
        Flatten(tolerance, new ProgressMeter(null), cancellationToken);

    /// <inheritdoc cref="Flatten(double, CancellationToken)"/>
    /// <param name="tolerance">How far a segment may stray from the curve it stands for, beyond that rounding.</param>
    /// <param name="progress">Receives the finished share of the work, on any thread but one at a time.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public FlatDiagram Flatten(double tolerance, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var meter = new ProgressMeter(progress);
        FlatDiagram flat = Flatten(tolerance, meter, cancellationToken);
        meter.Finish();
        return flat;
    }

    /// <summary>
    /// Computes every region's area, perimeter and centroid now, on as many threads as the build had. Otherwise each is
    /// computed when it is first asked for, on the caller's thread and with no way to stop.
    /// </summary>
    /// <param name="progress">Receives the finished share of the work, on any thread but one at a time.</param>
    /// <param name="cancellationToken">Stops the work. What was measured so far is kept.</param>
    public void Measure(IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var meter = new ProgressMeter(progress);
        MeasureRegions(meter, cancellationToken);
        meter.Finish();
    }

    internal FlatDiagram Flatten(double tolerance, ProgressMeter progress, CancellationToken cancellation)
    {
        if (!Window.IsBounded)
        {
            throw new InvalidOperationException(
                "Polygons need a bounded window, and this diagram has the whole plane.");
        }

        var figure = new FlattenInput(
            Dcel,
            Window.Bounds,
            Evaluator.Position,
            edge => !Embedding.IsStraight && Evaluator.ArcOf(edge) is { IsStraight: false } arc ? arc : null);
        var work = ParallelLoop.On(Threads, cancellation);
        return new FlatDiagram(this, Flattener.Flatten(figure, tolerance, work, progress));
    }

    /// <summary>
    /// Takes the regions in the order of their first half-edges. Builders number edges from place to place,
    /// so in this order neighbors find their vertices in the processor's cache.
    /// </summary>
    internal void MeasureRegions(ProgressMeter progress, CancellationToken cancellation)
    {
        int[] regions = [.. Enumerable.Range(0, Dcel.RegionCount).Where(region => Dcel.RingsOf(region).Count > 0)];
        Array.Sort(Array.ConvertAll(regions, region => Dcel.RingsOf(region)[0]), regions);
        ParallelLoop.Run(
            regions.Length,
            i => Evaluator.OfRegion(regions[i]),
            ParallelLoop.On(Threads, cancellation),
            ParallelLoop.SizeFor(regions.Length),
            progress);
    }

    /// <summary>Checks that the faces, edges and vertices fit together as a subdivision of the window.</summary>
    /// <exception cref="InvalidOperationException">They do not, which is a fault of this library.</exception>
    public void CheckInvariants() => Invariants.Check(this);

    /// <summary>
    /// Checks the invariants, and then the diagram against its model's definition, with searches that the builders
    /// do not use. An overlay, or a part of a diagram, has only its invariants checked.
    /// </summary>
    /// <remarks>
    /// <para>For the straight-edged models, this is an exact proof that the diagram is right.</para>
    /// <para>
    /// For tours, it is exact that labels are allowed and obey the tie rule, and that each edge's curve is its two
    /// tours' bisector. At every vertex, taken to 2^-256 of the window's size, the tours around it are the shortest.
    /// Circles are checked as tours of one stop.
    /// The rest is sampled: three points of each edge, the sites, the faces' centroids, the rays along which slivers
    /// form, and a grid. So a missing face that holds no vertex and no sample goes unnoticed. In a spot of the
    /// <see cref="Certificate"/>, points may be off by its size.
    /// </para>
    /// <para>
    /// For shapes, the nearest one is found exactly on both sides of every edge, at its middle and next to both ends,
    /// and at the shapes' corners and on a grid.
    /// </para>
    /// </remarks>
    /// <param name="progress">Receives the finished share of the work, on any thread but one at a time.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="VerificationException">The diagram is wrong, which is a fault of this library.</exception>
    public void Verify(IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        try
        {
            CheckInvariants();
        }
        catch (InvalidOperationException broken)
        {
            throw new VerificationException([broken.Message]);
        }

        if (!IsPartial)
        {
            Model?.Verify(this, progress, cancellationToken);
        }
    }

    private static ArgumentException OutsideWindow<T>(T point) =>
        new($"The point {point} is outside the diagram's window.", nameof(point));
}
