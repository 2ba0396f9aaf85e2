using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Arranging;

/// <summary>All labels of a small model and the best of them at a point, by brute force in fixed point.</summary>
internal sealed class LabelOracle
{
    // Costs that are equal by algebra differ by a few roundings of 2^-640.
    private const double Tie = 1e-175;

    private readonly Dot[] sites;
    private readonly Model model;
    private readonly Fixed[] inner;

    /// <param name="sites">The sites.</param>
    /// <param name="model">Any model.</param>
    /// <param name="classes">Each site's class as a letter from 'a', in the model's order, or null.</param>
    public LabelOracle(Point[] sites, Model model, string? classes)
    {
        (this.sites, this.model) = (Array.ConvertAll(sites, Dot.Of), model);
        int size = model switch
        {
            TourModel tour => tour.Stops,
            OrderModel set => set.Order,
            OrderedModel list => list.Order,
            _ => classes?.Distinct().Count() ?? 1,
        };
        Labels = [.. Sequences(size).Where(label => IsLabel(label, classes))];
        inner = Array.ConvertAll(Labels, label => label.Zip(label.Skip(1))
            .Aggregate(default(Fixed), (sum, leg) => sum + (this.sites[leg.First] - this.sites[leg.Second]).Length));
    }

    /// <summary>In lexicographic order, so that the first of several that tie wins.</summary>
    public int[][] Labels { get; }

    public int[] Best(Dot point)
    {
        Fixed[] distances = Array.ConvertAll(sites, site => (site - point).Length);
        return Labels[Enumerable.Range(0, Labels.Length)
            .Aggregate((best, i) => Compare(i, best, distances) < 0 ? i : best)];
    }

    public int Compare(int first, int second, Dot point) =>
        Compare(first, second, Array.ConvertAll(sites, site => (site - point).Length));

    private int Compare(int first, int second, Fixed[] distances) => Costs(first, distances)
        .Zip(Costs(second, distances), (a, b) => Dot.SignOf(a - b, Tie)).FirstOrDefault(sign => sign != 0);

    private IEnumerable<Fixed> Costs(int index, Fixed[] distances) => (model, Labels[index]) switch
    {
        (TourModel tour, var label) => [distances[label[0]] + inner[index] + (tour.IsOpen ? 0 : distances[label[^1]])],
        (FarthestModel, var label) => [-distances[label[0]]],
        (OrderedModel, var label) => label.Select(site => distances[site]),
        (_, var label) => [label.Aggregate(default(Fixed), (sum, site) => sum + distances[site])],
    };

    private IEnumerable<int[]> Sequences(int size) => size == 0
        ? [[]]
        : from start in Sequences(size - 1)
          from site in Enumerable.Range(0, sites.Length).Except(start)
          select (int[])[.. start, site];

    private bool IsLabel(int[] label, string? classes)
    {
        bool inClassOrder = classes is not null && label.Index().All(stop => classes[stop.Item] == 'a' + stop.Index);
        return model switch
        {
            MultipleModel or TourModel { HasFixedOrder: true } => inClassOrder,
            TourModel tour => (tour.IsOpen || label[0] < label[^1])
                && (classes is null || label.DistinctBy(site => classes[site]).Count() == label.Length),
            OrderModel => label.SequenceEqual(label.Order()),
            _ => true,
        };
    }
}
