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
    public static Dominance Between(Candidate a, Candidate b, CellBounds arena, bool highest)
    {
        // An end that both have cancels.
        (int[] ownEnds, int[] otherEnds) = (a.Ends, b.Ends);
        Side first = new(a, ownEnds, arena), second = new(b, otherEnds, arena);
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

        AffineForm gap = a.Inner is not null ? first.Piece() - second.Piece() : arena.Gauge.Between(
            ownEnds[0], arena.OutlookOf(ownEnds[0]).Facets[0], otherEnds[0], arena.OutlookOf(otherEnds[0]).Facets[0]);
        return arena.Cell.Signs(gap) switch
        {
            (true, true) => new Dominance(null, gap),
            (false, false) => new Dominance(earlier, null),
            var (lower, _) => new Dominance(lower ? ifLower : ifHigher, null),
        };
    }

    private static int[] Without(int[] ends, int shared) =>
        ends is [var first, var last] ? [first == shared ? last : first] : [];

    /// <summary>A contender with the ends that count in this duel.</summary>
    private readonly record struct Side(Candidate Contender, int[] Ends, CellBounds Arena)
    {
        public bool IsClearlyBelow(Side other)
        {
            Span<double> ceiling = stackalloc double[Arena.CornerCount], floor = stackalloc double[Arena.CornerCount];
            Arena.Ceiling(Ends, Contender.ApproxInner, ceiling);
            Arena.Floor(other.Ends, other.Contender.ApproxInner, floor);
            return CellBounds.IsAbove(floor, ceiling);
        }

        public AffineForm? Crease() =>
            Ends is [] ? null : Arena.OutlookOf(Ends[0]).Crease ?? Arena.OutlookOf(Ends[^1]).Crease;

        /// <summary>The cost, where it is linear.</summary>
        public AffineForm Piece()
        {
            AffineForm? sum = Contender.Inner;
            foreach (int end in Ends)
            {
                ActiveFacets outlook = Arena.OutlookOf(end);
                sum = sum is null ? outlook.Plane(outlook.Facets[0]) : sum + outlook.Plane(outlook.Facets[0]);
            }

            return sum!;
        }

        /// <summary>
        /// Proves this cost lower than the other, or no higher, by giving the other's ends the facets of these. That
        /// settles the wide areas where both rise alike, and may tie.
        /// </summary>
        public bool NeverExceeds(Side other, bool orEquals) => Leads(other, other.Ends[0], other.Ends[^1], orEquals)
            || (Ends.Length == 2 && Leads(other, other.Ends[1], other.Ends[0], orEquals));

        private bool Leads(Side other, int firstMatch, int lastMatch, bool orEquals)
        {
            MetricDistances gauge = Arena.Gauge;
            int[] firsts = Arena.OutlookOf(Ends[0]).Facets, lasts = Ends is [_] ? [0] : Arena.OutlookOf(Ends[1]).Facets;
            if (Contender.Inner is null)
            {
                int site = Ends[0];
                return Array.TrueForAll(firsts, facet => gauge.Rise(site, firstMatch, facet) < (orEquals ? 1 : 0));
            }

            Interval approx =
                Contender.ApproxInner - other.Contender.ApproxInner + Arena.MostBehind(Ends[0], firstMatch)
                + (Ends is [_] ? 0 : Arena.MostBehind(Ends[1], lastMatch));
            if (approx.Sign != 0 || firsts.Length * lasts.Length > MostPairs)
            {
                return approx.Sign < 0;
            }

            AffineForm inner = Contender.Inner - other.Contender.Inner!;
            foreach (int firstFacet in firsts)
            {
                AffineForm part = inner + gauge.Step(Ends[0], firstMatch, firstFacet);
                foreach (int lastFacet in lasts)
                {
                    AffineForm excess = Ends is [_] ? part : part + gauge.Step(Ends[1], lastMatch, lastFacet);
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
