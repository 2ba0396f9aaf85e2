using ExactVoronoi.Location.Mobile;

namespace ExactVoronoi.Location;

public static partial class Place
{
    /// <summary>The most time slots in the period of <see cref="Mobile"/>.</summary>
    public const int MaxPeriod = 1_000;

    /// <summary>
    /// Places facilities that move from time slot to time slot, so that the mean of d² + α²t² is a local minimum
    /// (Suzuki and Asano, problem 2). A customer goes a distance d and shifts the visit by a time t, earlier or later,
    /// to whichever facility makes that least. Slot k is at the time k, and time repeats. Demand is the same at all
    /// times.
    /// </summary>
    /// <param name="count">The facilities in each slot, and at most <see cref="MaxFacilities"/> in all.</param>
    /// <param name="period">The number of slots, from 1 to <see cref="MaxPeriod"/>.</param>
    /// <param name="alpha">α, the distance that costs as much as one slot's time: above 0, and at most 1e30.</param>
    /// <param name="window">Where the demand counts and the facilities stay.</param>
    /// <param name="demand">Where the customers are. The default is <see cref="Demand.Uniform"/>.</param>
    /// <param name="options">
    /// By default there are 512 / (count · period) starts, but 2 to 16, of 2,000 iterations.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A number is out of range, the window is unbounded or has no demand, or a given density's value is out of range.
    /// </exception>
    public static MobilePlacement Mobile(
        int count, int period, double alpha, Window window, Demand? demand = null, SolverOptions? options = null)
    {
        if (period is < 1 or > MaxPeriod)
        {
            throw new ArgumentOutOfRangeException(nameof(period), period, "The period must have 1 to 1,000 slots.");
        }

        if (count < 1 || (long)count * period > MaxFacilities)
        {
            throw new ArgumentOutOfRangeException(
                nameof(count), count, "There must be at least 1 facility in a slot, and at most 100,000 in all slots.");
        }

        if (alpha is not (> 0 and <= PointSet.MaxMagnitude))
        {
            throw new ArgumentOutOfRangeException(nameof(alpha), alpha, "Alpha must be above 0, and at most 1e30.");
        }

        options ??= new SolverOptions();
        var problem = new PlacementProblem(
            count * period, window, demand, TravelCost.Squared, Metric.Euclidean, options.CancellationToken);
        return new MobileSolver(problem, new Schedule(count, period, alpha, window.Bounds), options).Solve();
    }
}
