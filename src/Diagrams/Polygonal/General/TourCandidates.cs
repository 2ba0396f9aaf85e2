using ExactVoronoi.Curved;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// The sites that a shortest tour from a cell may visit. When cutting the cell no longer shortens that list, the tours
/// through the sites are listed, and go on as <see cref="TopKCandidates"/>.
/// </summary>
internal sealed class TourCandidates(MetricTourSites tourSites, int[] sites, int idleCuts = 0) : CandidateSet
{
    private const int FewSites = 1;

    // A class with no more sites than this is used to rule out those of other classes.
    private const int MostInRareClass = 12;

    // If many sites remain but few are inside the cell, it is cut between two tours. That stops after some cuts in a
    // row that dropped less than a tenth of the sites.
    private const int ManyPerStop = 10, MostIdleCuts = 4;

    private readonly TourSites rules = tourSites.Rules;

    public override int Size => sites.Length;

    public override int[] Label => throw new InvalidOperationException("The tours are not listed yet.");

    public override (CandidateSet Remaining, AffineForm? Cut) Narrow(CellBounds cell)
    {
        Candidate guess = TourGuess.From(cell.Center, sites, rules, cell.Metric);
        double[] upper = new double[cell.CornerCount];
        cell.UpperBounds(guess.Ends, guess.ApproxInner, upper);

        // Far from the sites all distances rise alike, so bounds of their differences rule out most.
        bool IsTooFar(int site) =>
            guess.Ends.Aggregate(guess.ApproxInner, (excess, end) => excess + cell.MaxExcess(end, site)).Sign < 0;
        (int[] near, double[][] lowers) = Reachable(sites.Where(site => !IsTooFar(site)), cell, upper);
        if (near.Length > 2 * rules.Rule.Stops && cell.MedianCut(near, FewSites) is { } medianCut)
        {
            return (new TourCandidates(tourSites, near), medianCut);
        }

        int idle = 10 * near.Length > 9 * sites.Length ? idleCuts + 1 : 0;
        if (near.Length > ManyPerStop * rules.Rule.Stops && idle <= MostIdleCuts
            && SeparatingCut(guess, near, cell) is { } cut)
        {
            return (new TourCandidates(tourSites, near, idle), cut);
        }

        Candidate[] tours = new TourList(tourSites, cell, near, lowers, upper).Tours();
        return new TopKCandidates(tours, 1, TopKCandidates.Order.Sequence).Narrow(cell);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances metric) => point =>
    {
        Point home = point.ToPoint();
        (Candidate guess, var cell) = (tourSites.Guess(home), CellBounds.Around(metric, point));
        double[] upper = new double[cell.CornerCount];
        cell.UpperBounds(guess.Ends, guess.ApproxInner, upper);
        (int[] near, double[][] lowers) =
            Reachable(tourSites.Within(home, upper.Max() / guess.Ends.Length), cell, upper);
        return new TourList(tourSites, cell, near, lowers, upper).Tours()
            .Order(Comparer<Candidate>.Create(Candidate.Compare))
            .Select(tour => (tour.Sites, Cost: tour.Ends.Aggregate(
                tour.Inner!.Exact.W, (sum, end) => sum + metric.Ball.Length(point - metric.Points[end]))))
            .MinBy(tour => tour.Cost, Surd.Order);
    };

    /// <summary>
    /// A cut between a guessed tour and the one that starts farthest from it, of those guessed at the cell's corners.
    /// </summary>
    private AffineForm? SeparatingCut(Candidate guess, int[] near, CellBounds cell) => cell.Polygon.Corners
        .Select(corner => TourGuess.From(corner.Approx, near, rules, cell.Metric))
        .Where(other => !other.Ends.Order().SequenceEqual(guess.Ends.Order()))
        .OrderByDescending(other => cell.Metric.ApproxLeg(other.Ends[0], guess.Ends[0]))
        .Select(other => Dominance.Between(guess, other, cell, highest: false).Cut)
        .FirstOrDefault(line => line is not null);

    /// <summary>
    /// The sites that a tour within the upper bounds may visit, with lower bounds of their distances at the corners. A
    /// tour through a site is at least as long as the way there, and back if it is closed.
    /// </summary>
    private (int[] Sites, double[][] Lowers) Reachable(IEnumerable<int> some, CellBounds cell, double[] upper)
    {
        double[] reach = rules.Rule.IsOpen ? upper : Array.ConvertAll(upper, length => length / 2);
        List<(int Site, double[] Lower)> near = [];
        Span<double> lower = stackalloc double[upper.Length];
        foreach (int site in some)
        {
            cell.LowerBounds([site], default, lower);
            if (!CellBounds.IsAbove(lower, reach))
            {
                near.Add((site, lower.ToArray()));
            }
        }

        if (rules.HasClasses
            && near.GroupBy(entry => rules.ClassOf[entry.Site]).MinBy(kind => kind.Count()) is { } rarest
            && rarest.Count() <= MostInRareClass)
        {
            near.RemoveAll(entry => rules.ClassOf[entry.Site] != rarest.Key
                && !rarest.Any(rare => MayJoin(entry, rare, cell.Metric, upper)));
        }

        return ([.. near.Select(entry => entry.Site)], [.. near.Select(entry => entry.Lower)]);
    }

    /// <summary>Whether the tour through just two sites may be within the upper bound at some corner.</summary>
    private bool MayJoin(
        (int Site, double[] Lower) one, (int Site, double[] Lower) other, MetricDistances metric, double[] upper)
    {
        double leg = metric.LeastLeg(one.Site, other.Site);
        for (int i = 0; i < upper.Length; i++)
        {
            double ends = rules.Rule.IsOpen ? Math.Min(one.Lower[i], other.Lower[i]) : one.Lower[i] + other.Lower[i];
            if (!(ends + leg > upper[i]))
            {
                return true;
            }
        }

        return false;
    }
}
