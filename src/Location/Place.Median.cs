using ExactVoronoi.Location.Medians;
using ExactVoronoi.Location.Routes;

namespace ExactVoronoi.Location;

public static partial class Place
{
    /// <summary>The most facilities that <see cref="Median"/> places.</summary>
    public const int MaxFacilities = 100_000;

    /// <summary>The most stops of a <see cref="Route"/>.</summary>
    public const int MaxStops = 2_000;

    /// <summary>
    /// Places facilities in a window so that the mean cost of reaching the nearest one is a local minimum (Suzuki and
    /// Asano, problem 1).
    /// </summary>
    /// <param name="count">From 1 to <see cref="MaxFacilities"/>.</param>
    /// <param name="window">Where the demand counts and the facilities stay.</param>
    /// <param name="demand">Where the customers are. The default is <see cref="Demand.Uniform"/>.</param>
    /// <param name="median">The cost, the metric and the method.</param>
    /// <param name="options">By default, 1 to 16 starts by the problem's size, of 10,000 iterations.</param>
    /// <exception cref="ArgumentException">
    /// The count is out of range or not that of the initial positions, the window is unbounded or has no demand, a
    /// given function's value is out of range, or the method does not suit the problem.
    /// </exception>
    public static Placement Median(
        int count, Window window, Demand? demand = null, MedianOptions? median = null, SolverOptions? options = null)
    {
        if (count is < 1 or > MaxFacilities)
        {
            throw new ArgumentOutOfRangeException(nameof(count), count, "There must be 1 to 100,000 facilities.");
        }

        (median, options) = (median ?? new MedianOptions(), options ?? new SolverOptions());
        var problem =
            new PlacementProblem(count, window, demand, median.TravelCost, median.Metric, options.CancellationToken);
        return Placement.Of(problem, new MedianSolver(problem, median, options).Solve(), options);
    }

    /// <summary>
    /// Places the stops of a closed route so that the mean cost of reaching the nearest one is a local minimum, with no
    /// step longer than a limit (Suzuki and Asano, problem 3). Steps are straight, and may leave the window.
    /// </summary>
    /// <param name="stops">From 1 to <see cref="MaxStops"/>.</param>
    /// <param name="maxStep">The longest Euclidean distance from one stop to the next.</param>
    /// <param name="window">Where the demand counts and the stops stay.</param>
    /// <param name="demand">Where the customers are. The default is <see cref="Demand.Uniform"/>.</param>
    /// <param name="cost">What a customer's Euclidean distance costs. The default is the paper's, its square.</param>
    /// <param name="options">
    /// By default, 1 to 32 starts by the problem's size, of 60 iterations. Each updates the multipliers once.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The stops are out of range, the limit is not a positive number, the window is unbounded or has no demand, or a
    /// given function's value is out of range.
    /// </exception>
    public static Placement Route(
        int stops,
        double maxStep,
        Window window,
        Demand? demand = null,
        TravelCost? cost = null,
        SolverOptions? options = null)
    {
        if (stops is < 1 or > MaxStops)
        {
            throw new ArgumentOutOfRangeException(nameof(stops), stops, "A route must have 1 to 2,000 stops.");
        }

        if (maxStep is not (> 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(maxStep), maxStep, "The limit must be a positive number.");
        }

        (cost, options) = (cost ?? TravelCost.Squared, options ?? new SolverOptions());
        var problem = new PlacementProblem(stops, window, demand, cost, Metric.Euclidean, options.CancellationToken);
        return Placement.Of(problem, new RouteSolver(problem, maxStep, options).Solve(), options, maxStep);
    }
}
