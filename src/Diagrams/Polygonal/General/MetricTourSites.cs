using ExactVoronoi.Curved;

namespace ExactVoronoi.Polygonal;

/// <summary>The sites that tours may visit under an A-metric, with bounds for all cells. Thread-safe.</summary>
internal sealed class MetricTourSites(TourSites rules, MetricDistances metric)
{
    private readonly MetricRangeSearch[] classes =
        [.. rules.Usable.GroupBy(site => rules.ClassOf[site]).Select(kind => new MetricRangeSearch(metric, [.. kind]))];

    // By site: its loop, or NaN if that is not yet known.
    private readonly double[] loops = [.. metric.Points.Select(_ => double.NaN)];

    public TourSites Rules => rules;

    public Candidate Guess(Point home) =>
        TourGuess.From(home, [.. classes.SelectMany(kind => kind.Some(home, 2 * rules.Rule.Stops))], rules, metric);

    public IEnumerable<int> Within(Point home, double distance) =>
        classes.SelectMany(kind => kind.Within(home, distance)).Order();

    /// <summary>
    /// An upper bound of the shortest tour from a site's own position, called its loop. From any x, going to the site,
    /// taking that tour and coming back costs no less than the best tour from x. So the inner length of a winning tour
    /// is at most the loop of its nearer end.
    /// </summary>
    public double Loop(int site)
    {
        if (double.IsNaN(Volatile.Read(ref loops[site])))
        {
            Candidate tour = Guess(metric.Points[site]);
            Interval length = tour.Ends.Aggregate(tour.ApproxInner, (sum, end) => sum + metric.Leg(site, end).Approx.W);
            Volatile.Write(ref loops[site], length.High);
        }

        return loops[site];
    }
}
