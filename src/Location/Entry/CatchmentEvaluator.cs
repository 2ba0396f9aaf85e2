using ExactVoronoi.Location.Demands;

namespace ExactVoronoi.Location.Entry;

/// <summary>Measures a facility's catchment at any position, from the few rivals that matter. Thread-safe.</summary>
internal sealed class CatchmentEvaluator
{
    private readonly CompetitorFilter rivals;
    private readonly Demand demand;
    private readonly (Point Near, double Reach, int Index)[] customers;

    /// <exception cref="ArgumentException">The window has none of the demand's points.</exception>
    public CatchmentEvaluator(CompetitorFilter rivals, Demand demand)
    {
        (this.rivals, this.demand) = (rivals, demand);
        customers = demand.Points is PointSet points
            ? Array.ConvertAll(demand.PointsIn(rivals.Window), i => (points[i], rivals.Reach(points[i]), i))
            : [];
    }

    public CompetitorSet Competitors => rivals.Competitors;

    /// <summary>The regions whose labels hold the facility, in a diagram of its surroundings.</summary>
    public Region[] RegionsAt(FacilityPosition spot, CancellationToken cancellation)
    {
        (int[] rows, Window? window) = rivals.Around(spot);
        if (window is null)
        {
            return [];
        }

        (PointSet sites, Model model, int facility) = Competitors.Join(spot, rows);
        var options = new BuildOptions { Threads = 1, CancellationToken = cancellation };
        return [.. Voronoi.Build(sites, model, window, options).Regions.Where(r => r.Sites.Contains(facility))];
    }

    public Catchment CatchmentAt(FacilityPosition spot, CancellationToken cancellation)
    {
        Catchment sum = RegionsAt(spot, cancellation)
            .Aggregate(default(Catchment), (total, region) => total.Plus(RegionDemand.Of(region, demand)));
        return customers is [] ? sum : sum with { Demand = WeightAt(spot, cancellation) };
    }

    /// <summary>The catchment's demand alone, which for weighted points takes no diagram.</summary>
    public double DemandAt(FacilityPosition spot, CancellationToken cancellation) =>
        customers is [] ? CatchmentAt(spot, cancellation).Demand : WeightAt(spot, cancellation);

    private double WeightAt(FacilityPosition spot, CancellationToken cancellation)
    {
        (Point position, double slack, double sum) = (spot.Approx, rivals.Slack(spot.Approx), 0);
        Predicate<ExactPoint>? chooses = null;
        foreach ((Point near, double reach, int index) in customers)
        {
            bool? wins = rivals.Wins(reach - rivals.Distance(near, position), slack);
            if (wins is null)
            {
                cancellation.ThrowIfCancellationRequested();
                wins = (chooses ??= ExactTest(spot))(demand.Points!.ExactAt(index));
            }

            sum += wins.Value ? demand.Weights[index] : 0;
        }

        return sum;
    }

    private Predicate<ExactPoint> ExactTest(FacilityPosition spot)
    {
        (PointSet sites, Model model, int facility) = Competitors.Join(spot, rivals.Around(spot).Rows);
        Func<ExactPoint, Choice> choose = model.Chooser(sites);
        return customer => choose(customer).Sites.Contains(facility);
    }
}
