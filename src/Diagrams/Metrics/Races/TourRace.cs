using ExactVoronoi.Mosaics;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tours;

namespace ExactVoronoi.Metrics;

/// <summary>
/// The sites that a shortest tour from a cell may visit. When halving the cell no longer shortens that list, the tours
/// through them are listed, and race on.
/// </summary>
internal sealed class TourRace(TourSites rules, int[] sites, int lastCount = int.MaxValue) : Race
{
    private const int FewSites = 1;

    // A class with no more sites than this is used to rule out those of other classes.
    private const int Rare = 12;

    // With more sites than this and none inside, a cell is halved between two tours as long as that helps.
    private const int Crowd = 64;

    public override int Size => sites.Length;

    public override int[] Label => throw new InvalidOperationException("The tours are not listed yet.");

    public override (Race Race, Form? Cut) Narrow(Arena arena)
    {
        Contender guess = TourGuess.From(arena.Center, sites, rules, arena.Gauge);
        double[] ceiling = new double[arena.CornerCount];
        arena.Ceiling(guess.Ends, guess.RoughInner, ceiling);
        (int[] near, double[][] floors) = Reachable(arena, ceiling);
        Form? cut = near.Length > 2 * rules.Model.Stops ? arena.Halving(near, FewSites) : null;
        if (cut is null && near.Length > Crowd && near.Length < 0.9 * lastCount)
        {
            cut = arena.Cell.Corners.Select(corner => TourGuess.From(corner.Near, near, rules, arena.Gauge))
                .Where(rival => !rival.Ends.Order().SequenceEqual(guess.Ends.Order()))
                .Select(rival => Duel.Between(guess, rival, arena, highest: false).Cut).FirstOrDefault(line => line is not null);
            return cut is not null ? (new TourRace(rules, near, near.Length), cut) : List();
        }

        return cut is not null ? (new TourRace(rules, near), cut) : List();

        (Race, Form?) List() => new RankRace(
            new TourList(rules, arena, near, floors, ceiling).Tours(), 1, RankRace.Order.Sequence).Narrow(arena);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(Gauge gauge)
    {
        Vicinity[] classes = [.. sites.GroupBy(site => rules.ClassOf[site]).Select(group => new Vicinity(gauge, [.. group]))];
        return point =>
        {
            Point home = point.ToPoint();
            Contender guess = TourGuess.From(home, [.. classes.SelectMany(kind => kind.Some(home, 2 * rules.Model.Stops))], rules, gauge);
            Arena spot = Arena.Around(gauge, point);
            double[] ceiling = new double[spot.CornerCount];
            spot.Ceiling(guess.Ends, guess.RoughInner, ceiling);
            double radius = ceiling.Max() / guess.Ends.Length;
            (int[] near, double[][] floors) =
                new TourRace(rules, [.. classes.SelectMany(kind => kind.Within(home, radius)).Order()]).Reachable(spot, ceiling);
            return new TourList(rules, spot, near, floors, ceiling).Tours()
                .Order(Comparer<Contender>.Create(Contender.Compare))
                .Select(tour => (tour.Sites, Cost: tour.Ends.Aggregate(
                    tour.Inner!.Exact.W, (sum, end) => sum + gauge.Ball.Length(point - gauge.Points[end]))))
                .MinBy(tour => tour.Cost, Surd.Order);
        };
    }

    /// <summary>
    /// The sites that a tour below a ceiling may visit, with the floors of their distances. A tour through s is at
    /// least as long as the way there, and back if it is closed.
    /// </summary>
    private (int[] Sites, double[][] Floors) Reachable(Arena arena, double[] ceiling)
    {
        double[] reach = rules.Model.IsOpen ? ceiling : Array.ConvertAll(ceiling, length => length / 2);
        List<(int Site, double[] Floor)> near = [];
        Span<double> floor = stackalloc double[ceiling.Length];
        foreach (int site in sites)
        {
            arena.Floor([site], default, floor);
            if (!Arena.IsAbove(floor, reach))
            {
                near.Add((site, floor.ToArray()));
            }
        }

        if (rules.HasClasses && near.GroupBy(entry => rules.ClassOf[entry.Site]).MinBy(kind => kind.Count()) is { } rarest
            && rarest.Count() <= Rare)
        {
            near.RemoveAll(entry => rules.ClassOf[entry.Site] != rarest.Key
                && !rarest.Any(rare => MayJoin(entry, rare, arena.Gauge, ceiling)));
        }

        return ([.. near.Select(entry => entry.Site)], [.. near.Select(entry => entry.Floor)]);
    }

    /// <summary>Whether the tour through two sites alone may be below a ceiling somewhere.</summary>
    private bool MayJoin((int Site, double[] Floor) one, (int Site, double[] Floor) other, Gauge gauge, double[] ceiling)
    {
        double leg = gauge.LeastLeg(one.Site, other.Site);
        for (int i = 0; i < ceiling.Length; i++)
        {
            double ends = rules.Model.IsOpen ? Math.Min(one.Floor[i], other.Floor[i]) : one.Floor[i] + other.Floor[i];
            if (!(ends + leg > ceiling[i]))
            {
                return true;
            }
        }

        return false;
    }
}
