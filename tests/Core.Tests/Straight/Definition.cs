using System.Numerics;

namespace ExactVoronoi.Tests.Straight;

/// <summary>What the straight-edged models mean, by sorting all sites by their exact distance.</summary>
internal sealed class Definition
{
    private readonly (BigInteger X, BigInteger Y)[] sites;
    private readonly BigInteger scale = 1;
    private readonly Model model;
    private readonly string[] classes;

    public Definition(PointSet points, Model model, string[] classes)
    {
        Spot[] exact = Spot.AllOf(points);
        foreach (BigInteger bottom in exact.SelectMany(site => new[] { site.X.Bottom, site.Y.Bottom }))
        {
            scale *= bottom / BigInteger.GreatestCommonDivisor(scale, bottom);
        }

        sites = [.. exact.Select(site => (site.X.Top * scale / site.X.Bottom, site.Y.Top * scale / site.Y.Bottom))];
        (this.model, this.classes) = (model, classes);
    }

    /// <summary>By site: its squared distance from a point, times a common factor and less a common term.</summary>
    public BigInteger[] Distances(Spot point)
    {
        BigInteger weight = point.X.Bottom * point.Y.Bottom;
        BigInteger x = 2 * scale * point.X.Top * point.Y.Bottom, y = 2 * scale * point.Y.Top * point.X.Bottom;
        return [.. sites.Select(site => (site.X * ((site.X * weight) - x)) + (site.Y * ((site.Y * weight) - y)))];
    }

    /// <summary>The lexicographically smallest of the cheapest labels. The sort is stable.</summary>
    public int[] Best(BigInteger[] distances)
    {
        int[] ranked = [.. Enumerable.Range(0, sites.Length)
            .OrderBy(site => model is FarthestModel ? -distances[site] : distances[site])];
        return model switch
        {
            OrderModel order => [.. ranked.Take(order.Order).Order()],
            OrderedModel ordered => ranked[..ordered.Order],
            MultipleModel multiple => [.. multiple.Classes.Select(name => ranked.First(site => classes[site] == name))],
            _ => ranked[..1],
        };
    }

    public bool IsCheapest(IEnumerable<int> label, BigInteger[] distances)
    {
        IEnumerable<BigInteger> theirs = label.Select(site => distances[site]);
        IEnumerable<BigInteger> best = Best(distances).Select(site => distances[site]);
        return model is OrderModel ? theirs.Order().SequenceEqual(best.Order()) : theirs.SequenceEqual(best);
    }
}
