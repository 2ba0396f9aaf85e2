using ExactVoronoi.Location.Demands;

namespace ExactVoronoi.Location.Entry;

/// <summary>Measures a facility's catchment at any position, from the few sites that matter. Thread-safe.</summary>
internal sealed class CatchmentEvaluator
{
    private readonly CompetitorFilter filter;
    private readonly Demand demand;
    private readonly (Point At, double Reach, int Index)[] customers;

    /// <exception cref="ArgumentException">The window has none of the demand's points.</exception>
    public CatchmentEvaluator(CompetitorFilter filter, Demand demand)
    {
        (this.filter, this.demand) = (filter, demand);
        customers = demand.Points is PointSet points
            ? Array.ConvertAll(demand.PointsIn(filter.Window), i => (points[i], filter.Reach(points[i]), i))
            : [];
    }

    public CompetitorSet Competitors => filter.Competitors;

    /// <summary>The regions whose labels hold the facility, in a diagram of its surroundings.</summary>
    public Region[] RegionsAt(FacilityPosition position, CancellationToken cancellation)
    {
        (int[] rows, Window? window) = filter.Around(position);
        if (window is null)
        {
            return [];
        }

        (PointSet sites, Model model, int facility) = Competitors.Join(position, rows);
        var options = new BuildOptions { Threads = 1, CancellationToken = cancellation };
        return [.. Voronoi.Build(sites, model, window, options).Regions.Where(r => r.Sites.Contains(facility))];
    }

    public Catchment CatchmentAt(FacilityPosition position, CancellationToken cancellation)
    {
        Catchment sum = RegionsAt(position, cancellation)
            .Aggregate(default(Catchment), (total, region) => total.Plus(RegionDemand.Of(region, demand)));
        return customers is [] ? sum : sum with { Demand = WeightAt(position, cancellation) };
    }

    /// <summary>The catchment's demand alone, which for weighted points takes no diagram.</summary>
    public double DemandAt(FacilityPosition position, CancellationToken cancellation) =>
        customers is [] ? CatchmentAt(position, cancellation).Demand : WeightAt(position, cancellation);

    private double WeightAt(FacilityPosition position, CancellationToken cancellation)
    {
        Point at = position.Approx;
        double error = filter.ErrorBound(at), sum = 0;
        Predicate<ExactPoint>? chooses = null;
        foreach ((Point customer, double reach, int index) in customers)
        {
            bool? wins = filter.Wins(reach - filter.Distance(customer, at), error);
            if (wins is null)
            {
                cancellation.ThrowIfCancellationRequested();
                wins = (chooses ??= ExactTest(position))(demand.Points!.ExactAt(index));
            }

            sum += wins.Value ? demand.Weights[index] : 0;
        }

        return sum;
    }

    private Predicate<ExactPoint> ExactTest(FacilityPosition position)
    {
        (PointSet sites, Model model, int facility) = Competitors.Join(position, filter.Around(position).Rows);
        Func<ExactPoint, Choice> choose = model.Chooser(sites);
        return customer => choose(customer).Sites.Contains(facility);
    }
}
