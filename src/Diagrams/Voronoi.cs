using ExactVoronoi.Overlays;
using ExactVoronoi.Shapes;

namespace ExactVoronoi;

/// <summary>
/// Builds diagrams. Where labels tie over an area, the lexicographically smallest sequence of site indices wins.
/// The same input gives the same diagram with any number of threads.
/// </summary>
public static class Voronoi
{
    /// <summary>The ordinary diagram: divides a window by the nearest site. Region i belongs to site i.</summary>
    /// <exception cref="ArgumentException">There is no site, or a coordinate is out of range.</exception>
    public static Diagram Nearest(IEnumerable<Point> sites, Window window, BuildOptions? options = null) =>
        Build(sites, new NearestModel(), window, options);

    /// <summary>
    /// Divides a box in space by the nearest site. Cell i belongs to site i. Sites outside the box count too, and along
    /// a periodic axis they are moved into it.
    /// </summary>
    /// <exception cref="ArgumentException">There is no site, or a coordinate is out of range.</exception>
    public static Diagram3 Nearest3(IEnumerable<Point3> sites, Window3 window, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sites);
        ArgumentNullException.ThrowIfNull(window);
        return PointSet3.From(sites) is { Count: > 0 } set
            ? Space.CellBuilder.Build(set, window, options ?? new BuildOptions())
            : throw new ArgumentException("At least one site is needed.", nameof(sites));
    }

    /// <summary>
    /// Divides a window by the least distance to a center less its radius. Region i belongs to circle i.
    /// </summary>
    /// <exception cref="ArgumentException">A coordinate or radius is out of range, or their numbers differ.</exception>
    public static Diagram NearestCircle(
        IEnumerable<Point> centers, IEnumerable<double> radii, Window window, BuildOptions? options = null) =>
        Build(centers, new CircleModel(radii), window, options);

    /// <summary>
    /// Divides a bounded window by the nearest of some points, polylines and polygons, which may touch, cross and
    /// overlap. Region i belongs to shape i, and has no face if the shape wins no area. The topology is exact.
    /// </summary>
    /// <remarks>
    /// Of shapes that share an end, the earliest wins the wedge in which that end is nearest. Of overlapping segments
    /// it wins both sides of the common part, and of overlapping polygons the common area. A point or line in a polygon
    /// wins no area there, whatever its index. A point inside a segment ties only along the normal, and has no face.
    /// The diagram's sites are the first corners of the shapes.
    /// </remarks>
    /// <exception cref="InvalidShapeException">A polygon is not valid.</exception>
    /// <exception cref="ArgumentException">
    /// There is no shape, the window is the whole plane, or the shapes cross more than a million times.
    /// </exception>
    public static Diagram NearestShape(IEnumerable<Shape> shapes, Window window, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(window);
        if (!window.IsBounded)
        {
            throw new ArgumentException(
                "A diagram of shapes needs a bounded window, such as Window.Around of their corners.", nameof(window));
        }

        options ??= new BuildOptions();
        var set = new ShapeSet(shapes, options.CancellationToken);
        return new ShapeModel(set).Build(set.Sites, window, options);
    }

    /// <summary>Divides a window by the farthest site.</summary>
    /// <exception cref="ArgumentException">There is no site, or a coordinate is out of range.</exception>
    public static Diagram Farthest(IEnumerable<Point> sites, Window window, BuildOptions? options = null) =>
        Build(sites, new FarthestModel(), window, options);

    /// <summary>Divides a window by the set of the k nearest sites. <see cref="OrderModel"/> has the limit.</summary>
    /// <exception cref="ArgumentException">A coordinate or the order is out of range.</exception>
    public static Diagram Order(IEnumerable<Point> sites, int order, Window window, BuildOptions? options = null) =>
        Build(sites, new OrderModel(order), window, options);

    /// <summary>Divides a window by the k nearest sites in order. <see cref="OrderedModel"/> has the limit.</summary>
    /// <exception cref="ArgumentException">A coordinate or the order is out of range.</exception>
    public static Diagram Ordered(IEnumerable<Point> sites, int order, Window window, BuildOptions? options = null) =>
        Build(sites, new OrderedModel(order), window, options);

    /// <summary>Divides a window by the nearest site of each class, given one class for each site.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range, or the classes do not fit.</exception>
    public static Diagram Multiple(
        IEnumerable<Point> sites, IEnumerable<string> classes, Window window, BuildOptions? options = null) =>
        Build(sites, new MultipleModel(classes), window, options);

    /// <summary>The Delaunay triangulation and the neighbor graph of some sites, of which there may be none.</summary>
    /// <exception cref="ArgumentException">A coordinate is out of range.</exception>
    public static DelaunayTriangulation Delaunay(IEnumerable<Point> sites, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sites);
        return new DelaunayTriangulation(PointSet.From(sites), options ?? new BuildOptions());
    }

    /// <summary>Divides a window by the shortest round trip through a number of sites.</summary>
    /// <exception cref="ArgumentException">A coordinate or the number of stops is out of range.</exception>
    public static Diagram Tour(IEnumerable<Point> sites, int stops, Window window, BuildOptions? options = null) =>
        Build(sites, TourModel.Through(stops), window, options);

    /// <summary>Divides a window by a model's cheapest label. Sites outside the window count too.</summary>
    /// <exception cref="ArgumentException">
    /// A coordinate is out of range, or the model does not fit the sites.
    /// </exception>
    public static Diagram Build(IEnumerable<Point> sites, Model model, Window window, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sites);
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(window);
        if (!window.IsBounded && !model.AllowsPlane)
        {
            throw new ArgumentException(
                "Only straight-edged diagrams can cover the whole plane, and only Euclidean ones. Give this model a "
                + "bounded window, such as Window.Around(sites).",
                nameof(window));
        }

        return model.Build(PointSet.From(sites), window, options ?? new BuildOptions());
    }

    /// <summary>Lays a straight-edged diagram over another diagram of the same bounded window.</summary>
    /// <param name="first">Any model's diagram.</param>
    /// <param name="second">A diagram whose edges are all straight. Its sites may be others.</param>
    /// <param name="options">How to run.</param>
    /// <exception cref="ArgumentException">
    /// The windows differ or are unbounded, or the second diagram is curved.
    /// </exception>
    public static Overlay Overlay(Diagram first, Diagram second, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        options ??= new BuildOptions();
        return OverlayBuilder.Build(
            first, second, options.Threads, new ProgressMeter(options.Progress), options.CancellationToken);
    }

    /// <summary>
    /// The part of a diagram where the label lacks the nearest site, such as where the shortest tour passes over the
    /// nearest shop (Ohyama and Suzuki 2000, figure 9). Only sites that the model uses count, and any site at the
    /// nearest one's position will do. The rest of the window has no region.
    /// </summary>
    /// <exception cref="ArgumentException">The diagram is unbounded, is of shapes, or cannot be overlaid.</exception>
    public static Diagram SkipsNearest(Diagram diagram, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        if (diagram.Shapes.Count > 0)
        {
            throw new ArgumentException("A diagram of shapes never skips the nearest site.", nameof(diagram));
        }

        Point[] all = diagram.Sites.Units;
        Point[] used = [.. all.Where((_, site) => Model.Of(diagram)?.Uses(site) ?? true)];
        BuildOptions unwatched = (options ?? new BuildOptions()) with { Progress = null };
        Diagram nearest = Build(
            new PointSet(used, diagram.Sites.Scale),
            new NearestModel().Under(diagram.Metric),
            diagram.Window,
            unwatched);
        return Overlay(diagram, nearest, options)
            .Where((region, cell) => region.Sites.All(site => all[site] != used[cell.Index]));
    }

    /// <summary>Finds the cheapest label at each of some points, exactly, with no diagram and so no window.</summary>
    /// <exception cref="ArgumentException">
    /// A coordinate is out of range, or the model does not fit the sites.
    /// </exception>
    public static IReadOnlyList<Choice> Locate(
        IEnumerable<Point> sites, Model model, IEnumerable<Point> points, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(sites);
        ArgumentNullException.ThrowIfNull(model);
        PointSet queries = PointSet.From(points);
        Func<ExactPoint, Choice> choose = model.Chooser(PointSet.From(sites));
        return Batch.Run(queries.Count, i => choose(queries.ExactAt(i)), options ?? new BuildOptions());
    }

    /// <summary>
    /// Finds the nearest shape at each of some points and its distance, exactly, with no diagram and so no window. Of
    /// equally near shapes it gives the first.
    /// </summary>
    /// <exception cref="InvalidShapeException">A polygon is not valid.</exception>
    /// <exception cref="ArgumentException">There is no shape, or a coordinate is out of range.</exception>
    public static IReadOnlyList<Choice> LocateNearestShape(
        IEnumerable<Shape> shapes, IEnumerable<Point> points, BuildOptions? options = null)
    {
        options ??= new BuildOptions();
        var set = new ShapeSet(shapes, options.CancellationToken);
        return Locate(set.Sites, new ShapeModel(set), points, options);
    }
}
