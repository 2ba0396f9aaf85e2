using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// How two contenders fare in a cell: one wins all of it but for some lines, by the tie rule if need be, or else a line
/// that crosses the cell brings the decision closer. That line is a crease or a tie of two pieces, and there are only
/// so many of those.
/// </summary>
/// <param name="Winner">The one that wins throughout, or null.</param>
/// <param name="Cut">The line, if there is no winner.</param>
internal readonly record struct Dominance(Candidate? Winner, AffineForm? Cut)
{
    // Past this many pairs of planes, cutting the cell is quicker than comparing them exactly.
    private const int MostPairs = 16;

    /// <summary>The duel for the lower cost, or for the higher.</summary>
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

        AffineForm difference = a.Inner is not null ? first.Piece() - second.Piece() : cell.Metric.Between(
            ownEnds[0], cell.ActiveFacetsOf(ownEnds[0]).Facets[0], otherEnds[0], cell.ActiveFacetsOf(otherEnds[0]).Facets[0]);
        return cell.Polygon.Signs(difference) switch
        {
            (true, true) => new Dominance(null, difference),
            (false, false) => new Dominance(earlier, null),
            var (lower, _) => new Dominance(lower ? ifLower : ifHigher, null),
        };
    }

    private static int[] Without(int[] ends, int shared) =>
        ends is [var first, var last] ? [first == shared ? last : first] : [];

    /// <summary>A contender with the ends that count in this duel.</summary>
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
        /// Proves this cost lower than the other, or no higher, by giving the other's ends the facets of these. That
        /// settles the wide areas where both rise alike, and may tie.
        /// </summary>
        public bool NeverExceeds(Cost other, bool orEquals) => NeverExceedsPaired(other, other.Ends[0], other.Ends[^1], orEquals)
            || (Ends.Length == 2 && NeverExceedsPaired(other, other.Ends[1], other.Ends[0], orEquals));

        private bool NeverExceedsPaired(Cost other, int firstMatch, int lastMatch, bool orEquals)
        {
            MetricDistances metric = Cell.Metric;
            int[] firsts = Cell.ActiveFacetsOf(Ends[0]).Facets, lasts = Ends is [_] ? [0] : Cell.ActiveFacetsOf(Ends[1]).Facets;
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
