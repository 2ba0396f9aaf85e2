namespace ExactVoronoi.Polygonal;

/// <summary>
/// The comparison of two candidates in a cell. Either one dominates: it wins everywhere but on some lines, by the tie
/// rule if need be. Or else there is a line to cut the cell along, which is a crease of a distance or the bisector of
/// two linear pieces. There are finitely many such lines, so cutting ends.
/// </summary>
/// <param name="Winner">The one that wins throughout, or null.</param>
/// <param name="Cut">The line, if there is no winner.</param>
internal readonly record struct Dominance(Candidate? Winner, AffineForm? Cut)
{
    // Past this many pairs of planes, cutting the cell is quicker than comparing them exactly.
    private const int MostPairs = 16;

    /// <summary>Compares two candidates. The lower cost wins, or else the highest.</summary>
    public static Dominance Between(Candidate a, Candidate b, CellBounds cell, bool highest)
    {
        // An end that both have cancels.
        (int[] ownEnds, int[] otherEnds) = (a.Ends, b.Ends);
        Cost first = new(a, ownEnds, cell), second = new(b, otherEnds, cell);
        if (Array.FindIndex(ownEnds, otherEnds.Contains) is >= 0 and var shared)
        {
            first = first with { Ends = Without(ownEnds, ownEnds[shared]) };
            second = second with { Ends = Without(otherEnds, ownEnds[shared]) };
        }

        (Candidate ifLower, Candidate ifHigher) = highest ? (b, a) : (a, b);
        Candidate earlier = Candidate.Compare(a, b) < 0 ? a : b;
        if (first.IsClearlyBelow(second) || second.IsClearlyBelow(first))
        {
            return new Dominance(first.IsClearlyBelow(second) ? ifLower : ifHigher, null);
        }

        if ((first.Crease() ?? second.Crease()) is { } crease)
        {
            return first.NeverExceeds(second, ifLower == earlier) ? new Dominance(ifLower, null)
                : second.NeverExceeds(first, ifHigher == earlier) ? new Dominance(ifHigher, null)
                : new Dominance(null, crease);
        }

        // Both costs are linear in the cell. The bisector of two sites gets a name, which spares arithmetic later.
        int FacetOf(int site) => cell.ActiveFacetsOf(site).Facets[0];
        AffineForm difference = a.Inner is null
            ? cell.Metric.Between(ownEnds[0], FacetOf(ownEnds[0]), otherEnds[0], FacetOf(otherEnds[0]))
            : first.Piece() - second.Piece();
        return cell.Polygon.Signs(difference) switch
        {
            (true, true) => new Dominance(null, difference),
            (false, false) => new Dominance(earlier, null),
            var (lower, _) => new Dominance(lower ? ifLower : ifHigher, null),
        };
    }

    private static int[] Without(int[] ends, int shared) =>
        ends is [var first, var last] ? [first == shared ? last : first] : [];

    /// <summary>A candidate's cost, without the distance to an end that the other candidate shares.</summary>
    private readonly record struct Cost(Candidate Candidate, int[] Ends, CellBounds Cell)
    {
        public bool IsClearlyBelow(Cost other)
        {
            Span<double> upper = stackalloc double[Cell.CornerCount], lower = stackalloc double[Cell.CornerCount];
            Cell.UpperBounds(Ends, Candidate.ApproxInner, upper);
            Cell.LowerBounds(other.Ends, other.Candidate.ApproxInner, lower);
            return CellBounds.IsAbove(lower, upper);
        }

        public AffineForm? Crease() =>
            Ends is [] ? null : Cell.ActiveFacetsOf(Ends[0]).Crease ?? Cell.ActiveFacetsOf(Ends[^1]).Crease;

        /// <summary>The cost, where it is linear.</summary>
        public AffineForm Piece()
        {
            AffineForm? sum = Candidate.Inner;
            foreach (int end in Ends)
            {
                ActiveFacets active = Cell.ActiveFacetsOf(end);
                sum = sum is null ? active.Plane(active.Facets[0]) : sum + active.Plane(active.Facets[0]);
            }

            return sum!;
        }

        /// <summary>
        /// Tries to prove this cost lower than the other, or no higher. Each end p is paired with an end q of the
        /// other. Where the facet with normal n gives the distance to p, d(x, p) - d(x, q) is at most the constant n ·
        /// (q - p). This settles the wide areas where both costs rise alike and may tie.
        /// </summary>
        public bool NeverExceeds(Cost other, bool orEquals) =>
            NeverExceedsPaired(other, other.Ends[0], other.Ends[^1], orEquals)
            || (Ends.Length == 2 && NeverExceedsPaired(other, other.Ends[1], other.Ends[0], orEquals));

        private bool NeverExceedsPaired(Cost other, int firstMatch, int lastMatch, bool orEquals)
        {
            MetricDistances metric = Cell.Metric;
            int[] firsts = Cell.ActiveFacetsOf(Ends[0]).Facets;
            int[] lasts = Ends is [_] ? [0] : Cell.ActiveFacetsOf(Ends[1]).Facets;
            if (Candidate.Inner is null)
            {
                int site = Ends[0];
                return Array.TrueForAll(firsts, facet => metric.Rise(site, firstMatch, facet) < (orEquals ? 1 : 0));
            }

            Interval approx =
                Candidate.ApproxInner - other.Candidate.ApproxInner + Cell.MaxExcess(Ends[0], firstMatch)
                + (Ends is [_] ? 0 : Cell.MaxExcess(Ends[1], lastMatch));
            if (approx.Sign != 0 || firsts.Length * lasts.Length > MostPairs)
            {
                return approx.Sign < 0;
            }

            AffineForm inner = Candidate.Inner - other.Candidate.Inner!;
            foreach (int firstFacet in firsts)
            {
                AffineForm part = inner + metric.Step(Ends[0], firstMatch, firstFacet);
                foreach (int lastFacet in lasts)
                {
                    AffineForm excess = Ends is [_] ? part : part + metric.Step(Ends[1], lastMatch, lastFacet);
                    if (excess.ConstantSign >= (orEquals ? 1 : 0))
                    {
                        return false;
                    }
                }
            }

            return true;
        }
    }
}
