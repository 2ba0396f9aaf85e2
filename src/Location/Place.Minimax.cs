using ExactVoronoi.Location.Covering;
using PeterO.Numbers;

namespace ExactVoronoi.Location;

// The minimax problems of Matsutomi and Ishii: one facility, whose longest trip is as short as possible.
public static partial class Place
{
    /// <summary>
    /// The delivery problem: places one facility so that the farthest of some points is as near as possible. That is
    /// the smallest circle of the metric around them. The default metric, here and in its variants, is the Euclidean
    /// one.
    /// </summary>
    /// <exception cref="ArgumentException">There is no point, or a coordinate is out of range.</exception>
    public static MinimaxSolution Delivery(
        IEnumerable<Point> points, Metric? metric = null, BuildOptions? options = null) =>
        Minimax(new GivenDemandPoints(PointSet.From(points), delays: null), metric, options);

    /// <summary>The delivery problem for an area: the smallest circle of the metric that covers it.</summary>
    /// <exception cref="ArgumentException">The area is the whole plane.</exception>
    public static MinimaxSolution AreaDelivery(Window area, Metric? metric = null, BuildOptions? options = null) =>
        Minimax(new GivenDemandPoints(RequireCoverable(area)), metric, options);

    /// <summary>The messenger problem: as delivery, but each point adds a delay to its distance.</summary>
    /// <param name="points">The demand points.</param>
    /// <param name="delays">One for each point, as a length: zero, or from 1e-50 to 1e30.</param>
    /// <param name="metric">How distance is measured.</param>
    /// <param name="options">How to run.</param>
    /// <exception cref="ArgumentException">There is no point, a number is out of range, or counts differ.</exception>
    public static MinimaxSolution Messenger(
        IEnumerable<Point> points, IEnumerable<double> delays, Metric? metric = null, BuildOptions? options = null) =>
        Minimax(new GivenDemandPoints(PointSet.From(points), Lengths.From(delays, "Delay")), metric, options);

    /// <summary>
    /// As <see cref="Messenger"/>, with delays that are read as by <see cref="PointSet.FromDecimals"/>.
    /// </summary>
    /// <exception cref="ArgumentException">There is no point, a number is out of range, or counts differ.</exception>
    public static MinimaxSolution DecimalMessenger(
        IEnumerable<Point> points, IEnumerable<EDecimal> delays, Metric? metric = null, BuildOptions? options = null) =>
        Minimax(new GivenDemandPoints(PointSet.From(points), Lengths.FromDecimals(delays, "Delay")), metric, options);

    /// <summary>
    /// The ambulance problem: a trip leads to an incident anywhere in an area, and on to the hospital nearest to that.
    /// Hospitals outside the area count too, and the facility and the trips may be outside it.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The area is the whole plane, there is no hospital, or a coordinate is out of range.
    /// </exception>
    public static MinimaxSolution Ambulance(
        Window area, IEnumerable<Point> hospitals, Metric? metric = null, BuildOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(hospitals);
        PointSet sites = PointSet.From(hospitals);
        if (sites.Count == 0)
        {
            throw new ArgumentException("At least one hospital is needed.", nameof(hospitals));
        }

        (metric, options) = (metric ?? Metric.Euclidean, options ?? new BuildOptions());
        Diagram regions = Voronoi.Build(
            sites, new NearestModel().Under(metric), RequireCoverable(area), options with { Progress = null });
        return Minimax(new OutlineDemandPoints(regions, metric), metric, options);
    }

    private static MinimaxSolution Minimax(DemandPoints demand, Metric? metric, BuildOptions? options)
    {
        (metric, options) = (metric ?? Metric.Euclidean, options ?? new BuildOptions());
        var progress = new ProgressMeter(options.Progress);
        SmallestCover cover = metric.IsEuclidean
            ? new CircleCover(demand).Solve(progress, options.CancellationToken)
            : new PolygonCover(metric, demand, options, progress).Solve();
        progress.Finish();
        return new MinimaxSolution(metric, demand, cover);
    }

    private static Window RequireCoverable(Window area)
    {
        ArgumentNullException.ThrowIfNull(area);
        return area.IsBounded ? area : throw new ArgumentException("No circle covers the whole plane.", nameof(area));
    }
}
