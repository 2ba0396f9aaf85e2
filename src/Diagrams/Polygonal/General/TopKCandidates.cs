namespace ExactVoronoi.Polygonal;

/// <summary>The candidates for the first k places by cost. Ties go to the earlier candidate.</summary>
/// <param name="candidates">At least as many as there are places.</param>
/// <param name="places">The number of winners.</param>
/// <param name="order">What is ranked.</param>
/// <param name="placed">More winners, which need no further comparison.</param>
internal sealed class TopKCandidates(
    Candidate[] candidates, int places, TopKCandidates.Order order, int[]? placed = null) : CandidateSet
{
    // With more candidates than this beyond the k places, a cell is cut at the median of its sites, or else against a
    // candidate of median cost.
    private const int FewOthers = 10;
    private const int FewSites = 2;

    private readonly Candidate[] candidates = candidates;

    // Sites that are among the first k throughout the cell. Only for Order.Set.
    private readonly int[] placed = placed ?? [];

    public enum Order
    {
        /// <summary>The cheapest, by rising site index.</summary>
        Set,

        /// <summary>The cheapest, first to last.</summary>
        Sequence,

        /// <summary>The one with the highest cost.</summary>
        Highest,
    }

    public override int Size => candidates.Length - places;

    public override int[] Label => order == Order.Set
        ? [.. placed.Concat(candidates.Select(winner => winner.Sites[0])).Order()]
        : candidates is [var only] ? only.Sites : [.. candidates.Select(winner => winner.Sites[0])];

    public override (CandidateSet Remaining, AffineForm? Cut) Narrow(CellBounds cell)
    {
        TopKCandidates remaining = candidates.Length > places && order != Order.Highest ? Filter(cell) : this;
        return remaining.Size > FewOthers && candidates[0].Inner is null
            && cell.MedianCut(remaining.candidates.Select(site => site.Sites[0]), FewSites) is { } medianCut
            ? (remaining, medianCut)
            : remaining.Decide(cell);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances metric)
    {
        var near = new MetricRangeSearch(metric, [.. candidates.Select(site => site.Sites[0])]);
        return point =>
        {
            IEnumerable<int> sites = order == Order.Highest ? near.All : near.Nearest(point, places);
            (int Site, Surd Cost)[] ranked = [.. sites.Order()
                .Select(site => (site, cost: metric.Ball.Length(point - metric.Points[site])))
                .OrderBy(entry => order == Order.Highest ? -entry.cost : entry.cost, Surd.Order)
                .Take(places)];
            IEnumerable<int> label = ranked.Select(entry => entry.Site);
            return ([.. order == Order.Set ? label.Order() : label],
                ranked.Aggregate(default(Surd), (sum, entry) => sum + entry.Cost));
        };
    }

    /// <summary>Drops the candidates that k others dominate in doubles, and puts the likely winners first.</summary>
    private TopKCandidates Filter(CellBounds cell)
    {
        Candidate[] ranked = ByGuess(cell, onlyFirst: places == 1);
        int count = cell.CornerCount;
        Span<double> upper = stackalloc double[count], lowest = stackalloc double[count];
        Span<double> values = stackalloc double[count];
        upper.Fill(double.NegativeInfinity);
        foreach (Candidate winner in ranked.AsSpan(0, places))
        {
            cell.UpperBounds(winner.Ends, winner.ApproxInner, values);
            for (int i = 0; i < count; i++)
            {
                upper[i] = Math.Max(upper[i], values[i]);
            }
        }

        lowest.Fill(double.PositiveInfinity);
        List<Candidate> kept = [.. ranked.AsSpan(0, places)];
        foreach (Candidate other in ranked.AsSpan(places))
        {
            cell.LowerBounds(other.Ends, other.ApproxInner, values);
            if (!CellBounds.IsAbove(values, upper))
            {
                kept.Add(other);
                for (int i = 0; i < count; i++)
                {
                    lowest[i] = Math.Min(lowest[i], values[i]);
                }
            }
        }

        // A likely winner that dominates all candidates beyond the k places keeps its place throughout the cell.
        int safe = 0;
        for (; order == Order.Set && safe < places - 1; safe++)
        {
            cell.UpperBounds(kept[safe].Ends, default, values);
            if (!CellBounds.IsAbove(lowest, values))
            {
                break;
            }
        }

        int[] winners = safe == 0 ? placed : [.. placed, .. kept.Take(safe).Select(winner => winner.Sites[0])];
        return new TopKCandidates([.. kept.Skip(safe)], places - safe, order, winners);
    }

    /// <summary>Drops candidates by exact comparisons, and picks a cut from those that stay undecided.</summary>
    private (CandidateSet Remaining, AffineForm? Cut) Decide(CellBounds cell)
    {
        Candidate[] ranked = ByGuess(cell, onlyFirst: false);
        List<(Candidate Candidate, AffineForm Cut)> open = [];
        for (int next = places; next < ranked.Length; next++)
        {
            if (CompareWithWinners(ranked, next, cell) is { } cut)
            {
                open.Add((ranked[next], cut));
            }
        }

        AffineForm? line = open is [] ? order == Order.Sequence ? SortWinners(ranked, cell) : null
            : open[open.Count > FewOthers ? open.Count / 2 : 0].Cut;
        Candidate[] left = [.. ranked.AsSpan(0, places), .. open.Select(entry => entry.Candidate)];
        return (new TopKCandidates(left, places, order, placed), line);
    }

    /// <summary>
    /// Compares a candidate with the provisional winners. Returns null if all dominate it, and else a cut. If it
    /// dominates a winner, the two change places and the comparison starts again. That ends, because each swap improves
    /// the winners' ranks at any point of the cell that has no accidental tie.
    /// </summary>
    private AffineForm? CompareWithWinners(Candidate[] ranked, int other, CellBounds cell)
    {
        for (int winner = places - 1; winner >= 0; winner--)
        {
            var dominance = Dominance.Between(ranked[winner], ranked[other], cell, order == Order.Highest);
            if (dominance.Winner == ranked[other])
            {
                (ranked[winner], ranked[other]) = (ranked[other], ranked[winner]);
                winner = places;
            }
            else if (dominance.Winner is null)
            {
                return dominance.Cut;
            }
        }

        return null;
    }

    /// <summary>Sorts the winners by insertion, or gives a cut if their order varies.</summary>
    private AffineForm? SortWinners(Candidate[] ranked, CellBounds cell)
    {
        for (int next = 1; next < places; next++)
        {
            for (int place = next; place > 0; place--)
            {
                var dominance = Dominance.Between(ranked[place - 1], ranked[place], cell, highest: false);
                if (dominance.Winner is null)
                {
                    return dominance.Cut;
                }

                if (dominance.Winner != ranked[place])
                {
                    break;
                }

                (ranked[place - 1], ranked[place]) = (ranked[place], ranked[place - 1]);
            }
        }

        return null;
    }

    private Candidate[] ByGuess(CellBounds cell, bool onlyFirst)
    {
        Candidate[] ranked = [.. candidates];
        double[] guesses =
            Array.ConvertAll(ranked, each => order == Order.Highest ? -cell.Guess(each) : cell.Guess(each));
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
