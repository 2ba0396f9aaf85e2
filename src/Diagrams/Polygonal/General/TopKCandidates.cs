using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>A race for the first few places by cost. Ties go to the earlier contender.</summary>
internal sealed class TopKCandidates : CandidateSet
{
    // With more rivals than this, a cell is halved by its sites, or else by a rival of middling cost.
    private const int FewRivals = 10;
    private const int FewSites = 2;

    private readonly Candidate[] entrants;
    private readonly int places;
    private readonly Order order;

    // Sites that have a place throughout, where places have no order.
    private readonly int[] placed;

    /// <param name="entrants">At least as many as there are places.</param>
    /// <param name="places">The number of winners.</param>
    /// <param name="order">What is ranked.</param>
    /// <param name="placed">More winners, which are out of the race.</param>
    public TopKCandidates(Candidate[] entrants, int places, Order order, int[]? placed = null) =>
        (this.entrants, this.places, this.order, this.placed) = (entrants, places, order, placed ?? []);

    public enum Order
    {
        /// <summary>The cheapest, by rising site index.</summary>
        Set,

        /// <summary>The cheapest, first to last.</summary>
        Sequence,

        /// <summary>The one dearest.</summary>
        Highest,
    }

    public override int Size => entrants.Length - places;

    public override int[] Label => order == Order.Set
        ? [.. placed.Concat(entrants.Select(winner => winner.Sites[0])).Order()]
        : entrants is [var only] ? only.Sites : [.. entrants.Select(winner => winner.Sites[0])];

    public override (CandidateSet Race, AffineForm? Cut) Narrow(CellBounds arena)
    {
        TopKCandidates race = entrants.Length > places && order != Order.Highest ? Thin(arena) : this;
        return race.Size > FewRivals && entrants[0].Inner is null
            && arena.Halving(race.entrants.Select(site => site.Sites[0]), FewSites) is { } halving
            ? (race, halving)
            : race.Decide(arena);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances gauge)
    {
        var near = new MetricRangeSearch(gauge, [.. entrants.Select(site => site.Sites[0])]);
        return point =>
        {
            IEnumerable<int> sites = order == Order.Highest ? near.All : near.Nearest(point, places);
            (int Site, Surd Cost)[] ranked = [.. sites.Order()
                .Select(site => (site, cost: gauge.Ball.Length(point - gauge.Points[site])))
                .OrderBy(entry => order == Order.Highest ? -entry.cost : entry.cost, Surd.Order)
                .Take(places)];
            IEnumerable<int> label = ranked.Select(entry => entry.Site);
            return ([.. order == Order.Set ? label.Order() : label],
                ranked.Aggregate(default(Surd), (sum, entry) => sum + entry.Cost));
        };
    }

    /// <summary>Drops those that clearly have no place, and puts the likely winners first.</summary>
    private TopKCandidates Thin(CellBounds arena)
    {
        Candidate[] ranked = ByGuess(arena, onlyFirst: places == 1);
        int count = arena.CornerCount;
        Span<double> ceiling = stackalloc double[count], lowest = stackalloc double[count];
        Span<double> values = stackalloc double[count];
        ceiling.Fill(double.NegativeInfinity);
        foreach (Candidate leader in ranked.AsSpan(0, places))
        {
            arena.Ceiling(leader.Ends, leader.ApproxInner, values);
            for (int i = 0; i < count; i++)
            {
                ceiling[i] = Math.Max(ceiling[i], values[i]);
            }
        }

        lowest.Fill(double.PositiveInfinity);
        List<Candidate> kept = [.. ranked.AsSpan(0, places)];
        foreach (Candidate rival in ranked.AsSpan(places))
        {
            arena.Floor(rival.Ends, rival.ApproxInner, values);
            if (!CellBounds.IsAbove(values, ceiling))
            {
                kept.Add(rival);
                for (int i = 0; i < count; i++)
                {
                    lowest[i] = Math.Min(lowest[i], values[i]);
                }
            }
        }

        int safe = 0;
        for (; order == Order.Set && safe < places - 1; safe++)
        {
            arena.Ceiling(kept[safe].Ends, default, values);
            if (!CellBounds.IsAbove(lowest, values))
            {
                break;
            }
        }

        int[] winners = safe == 0 ? placed : [.. placed, .. kept.Take(safe).Select(winner => winner.Sites[0])];
        return new TopKCandidates([.. kept.Skip(safe)], places - safe, order, winners);
    }

    private (CandidateSet Race, AffineForm? Cut) Decide(CellBounds arena)
    {
        Candidate[] ranked = ByGuess(arena, onlyFirst: false);
        List<(Candidate Rival, AffineForm Cut)> open = [];
        for (int next = places; next < ranked.Length; next++)
        {
            if (Challenge(ranked, next, arena) is { } cut)
            {
                open.Add((ranked[next], cut));
            }
        }

        AffineForm? line = open is [] ? order == Order.Sequence ? Arrange(ranked, arena) : null
            : open[open.Count > FewRivals ? open.Count / 2 : 0].Cut;
        Candidate[] left = [.. ranked.AsSpan(0, places), .. open.Select(entry => entry.Rival)];
        return (new TopKCandidates(left, places, order, placed), line);
    }

    /// <summary>
    /// Sets a rival against the leaders, and gives null if it loses to all. One that beats a leader changes places with
    /// it, which ends because it betters the leaders' ranks at any point of the cell that has no accidental tie.
    /// </summary>
    private AffineForm? Challenge(Candidate[] ranked, int rival, CellBounds arena)
    {
        for (int leader = places - 1; leader >= 0; leader--)
        {
            var duel = Dominance.Between(ranked[leader], ranked[rival], arena, order == Order.Highest);
            if (duel.Winner == ranked[rival])
            {
                (ranked[leader], ranked[rival], leader) = (ranked[rival], ranked[leader], places);
            }
            else if (duel.Winner is null)
            {
                return duel.Cut;
            }
        }

        return null;
    }

    /// <summary>Sorts the winners by insertion, or gives a cut if their order varies.</summary>
    private AffineForm? Arrange(Candidate[] ranked, CellBounds arena)
    {
        for (int next = 1; next < places; next++)
        {
            for (int place = next; place > 0; place--)
            {
                var duel = Dominance.Between(ranked[place - 1], ranked[place], arena, highest: false);
                if (duel.Winner != ranked[place])
                {
                    if (duel.Cut is null)
                    {
                        break;
                    }

                    return duel.Cut;
                }

                (ranked[place - 1], ranked[place]) = (ranked[place], ranked[place - 1]);
            }
        }

        return null;
    }

    private Candidate[] ByGuess(CellBounds arena, bool onlyFirst)
    {
        Candidate[] ranked = [.. entrants];
        double[] guesses =
            Array.ConvertAll(ranked, each => order == Order.Highest ? -arena.Guess(each) : arena.Guess(each));
        if (onlyFirst)
        {
            int best = Math.Max(Array.IndexOf(guesses, guesses.Min()), 0);
            (ranked[0], ranked[best]) = (ranked[best], ranked[0]);
        }
        else
        {
            Array.Sort(guesses, ranked);
        }

        return ranked;
    }
}
