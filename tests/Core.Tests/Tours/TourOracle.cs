using System.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Tours;

/// <summary>
/// The definition of a tour model, by listing every tuple. Lengths are integers in units of 2^-500, so two that differ
/// by less than <see cref="Tie"/> are taken to be equal. It shares no code with the library.
/// </summary>
internal sealed class TourOracle
{
    public const int Bits = 500;

    public static readonly BigInteger Tie = 1 << 10;

    private readonly Scenario scenario;
    private readonly (BigInteger X, BigInteger Y)[] sites;
    private readonly BigInteger[,] apart;
    private readonly List<(int[] Stops, double Inner)> tours = [];

    public TourOracle(Scenario scenario)
    {
        this.scenario = scenario;
        sites = [.. scenario.Sites.Select(Fix)];
        apart = new BigInteger[sites.Length, sites.Length];
        for (int i = 0; i < sites.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                apart[i, j] = apart[j, i] = Distance(sites[i], sites[j]);
            }
        }

        List([], 0);
    }

    public static (BigInteger X, BigInteger Y) Fix(Point point) =>
        (new(Math.ScaleB(point.X, Bits)), new(Math.ScaleB(point.Y, Bits)));

    public static BigInteger Fix(ERational value) =>
        (new BigInteger(value.Numerator.ToBytes(true)) << Bits) / new BigInteger(value.Denominator.ToBytes(true));

    public static double ToDouble(BigInteger length) => Math.ScaleB((double)length, -Bits);

    /// <summary>By how much each of some tours is longer than the shortest at a point.</summary>
    public double[] Excess((BigInteger X, BigInteger Y) point, IEnumerable<IReadOnlyList<int>> labels)
    {
        Func<IReadOnlyList<int>, BigInteger> cost = CostsAt(point);
        BigInteger least = Candidates(point).Min(tour => cost(tour));
        return [.. labels.Select(label => cost(label) - least).Select(more => more < Tie ? 0 : ToDouble(more))];
    }

    /// <summary>The shortest tours at a point in lexicographic order, and their length.</summary>
    public (int[][] Tours, BigInteger Length) Shortest((BigInteger X, BigInteger Y) point)
    {
        Func<IReadOnlyList<int>, BigInteger> cost = CostsAt(point);
        int[][] candidates = Candidates(point);
        BigInteger least = candidates.Min(tour => cost(tour));
        return (Array.FindAll(candidates, tour => cost(tour) - least < Tie), least);
    }

    /// <summary>The first of the shortest tours that cost the same as this one everywhere but for a constant.</summary>
    public int[] BestWithEndsOf(IReadOnlyList<int> label)
    {
        int[][] alike = [.. tours.Select(tour => tour.Stops).Where(tour => HaveSameEnds(tour, label))];
        BigInteger least = alike.Min(tour => Inner(tour));
        return alike.First(tour => Inner(tour) - least < Tie);
    }

    public bool HaveSameEnds(IReadOnlyList<int> a, IReadOnlyList<int> b)
    {
        bool Same(int i, int j) => scenario.Sites[i] == scenario.Sites[j];
        return scenario.Open ? Same(a[0], b[0])
            : (Same(a[0], b[0]) && Same(a[^1], b[^1])) || (Same(a[0], b[^1]) && Same(a[^1], b[0]));
    }

    private static BigInteger Distance((BigInteger X, BigInteger Y) a, (BigInteger X, BigInteger Y) b)
    {
        BigInteger square = ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));
        if (square.IsZero)
        {
            return 0;
        }

        // Newton's method from above, from 45 good bits.
        int shift = (int)Math.Max(0, (square.GetBitLength() - 100) / 2);
        BigInteger root = new BigInteger((Math.Sqrt((double)(square >> (2 * shift))) * (1 + 1e-14)) + 2) << shift;
        for (BigInteger next; (next = (root + (square / root)) >> 1) < root;)
        {
            root = next;
        }

        return root;
    }

    private void List(int[] sofar, double inner)
    {
        if (sofar.Length == scenario.Stops)
        {
            tours.Add((sofar, inner));
            return;
        }

        string? classes = scenario.Classes;
        for (int site = 0; site < sites.Length; site++)
        {
            bool allowed = classes is null ? !sofar.Contains(site)
                : scenario.FixedOrder ? classes[site] == 'a' + sofar.Length
                : sofar.All(stop => classes[stop] != classes[site]);
            if (allowed)
            {
                List([.. sofar, site], sofar.Length == 0 ? 0 : inner + ToDouble(apart[sofar[^1], site]));
            }
        }
    }

    private BigInteger Inner(IReadOnlyList<int> tour) =>
        Enumerable.Range(1, tour.Count - 1).Aggregate(BigInteger.Zero, (sum, i) => sum + apart[tour[i - 1], tour[i]]);

    private Func<IReadOnlyList<int>, BigInteger> CostsAt((BigInteger X, BigInteger Y) point)
    {
        var home = new BigInteger?[sites.Length];
        BigInteger Home(int site) => home[site] ??= Distance(point, sites[site]);
        return tour => Home(tour[0]) + Inner(tour) + (scenario.Open ? 0 : Home(tour[^1]));
    }

    /// <summary>
    /// The tours that doubles put within 1e-12 of the shortest, a thousand times their rounding error.
    /// </summary>
    private int[][] Candidates((BigInteger X, BigInteger Y) point)
    {
        double[] home = [.. sites.Select(site => double.Hypot(ToDouble(site.X - point.X), ToDouble(site.Y - point.Y)))];
        double Cost((int[] Stops, double Inner) tour) =>
            home[tour.Stops[0]] + tour.Inner + (scenario.Open ? 0 : home[tour.Stops[^1]]);
        double limit = tours.Min(Cost) * (1 + 1e-12);
        return [.. tours.Where(tour => Cost(tour) <= limit).Select(tour => tour.Stops)];
    }
}
