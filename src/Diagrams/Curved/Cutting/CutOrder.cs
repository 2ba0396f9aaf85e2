namespace ExactVoronoi.Curved;

/// <summary>
/// Orders the crossings on a piece of a cut along which all differences of costs are monotone, without separating them.
/// The gap between two curves that touch is about the square of the piece's length, and halving down to that would be
/// slow.
/// </summary>
internal sealed class CutOrder(RouteCandidates candidates, IntersectionTests tests)
{
    private const int MostWithFilterBounds = 4;

    private readonly Route[] winners = new Route[RouteCandidates.MostExamined];

    /// <summary>
    /// The winners from one end of the piece to the other. They come in the order of falling slope, so this is a convex
    /// hull scan. A route that is above a weighted mean of its neighbors in that order never wins. Once every remaining
    /// route is below such a mean, each of them wins somewhere.
    /// </summary>
    public bool TryFindWinners(Axis along, Route from, Route to, out ReadOnlySpan<Route> found)
    {
        found = default;
        int count = candidates.Routes.Length;
        if (count < 3 || count > (candidates.UsesTightBounds ? RouteCandidates.MostExamined : MostWithFilterBounds))
        {
            return false;
        }

        Span<int> sorted = stackalloc int[count];
        if (!TrySortBySlope(along, sorted))
        {
            return false;
        }

        int first = 0, last = count - 1;
        while (first < count && !Label.Same(candidates.Routes[sorted[first]], from))
        {
            first++;
        }

        while (last >= 0 && !Label.Same(candidates.Routes[sorted[last]], to))
        {
            last--;
        }

        int kept = 0;
        for (int next = first; next <= last; next++)
        {
            for (int height;
                kept >= 2 && (height = Height(along, sorted[kept - 2], sorted[kept - 1], sorted[next])) >= 0; kept--)
            {
                if (height == 0)
                {
                    return false;
                }
            }

            (sorted[kept], winners[kept]) = (sorted[next], candidates.Routes[sorted[next]]);
            kept++;
        }

        found = winners.AsSpan(0, kept);
        return kept > 0;
    }

    /// <summary>
    /// The sign of a wall's function where the two candidates tie, if they do so once at most. Else 0.
    /// </summary>
    public int SideOfTie(Axis along, int wall) =>
        candidates.Routes.Length == 2 && candidates.Difference(0, 1).Trend(along) != 0
        ? tests.SignOfRest(new Equation(0, 1), Equation.OfWall(wall), along)
        : 0;

    /// <summary>Which of the two candidates wins at a point, or null if that is uncertain.</summary>
    public Route? WinnerAt(in CenteredBox point) =>
        new Equation(0, 1).In(candidates, candidates.Probe(point)).Sign(point) is not 0 and var sign
            ? candidates.Routes[sign < 0 ? 0 : 1]
            : null;

    private bool TrySortBySlope(Axis along, Span<int> sorted)
    {
        Span<int> steeper = stackalloc int[sorted.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            for (int j = i + 1; j < sorted.Length; j++)
            {
                int trend = candidates.Difference(i, j).Trend(along);
                if (trend == 0)
                {
                    return false;
                }

                steeper[trend > 0 ? j : i]++;
            }

            sorted[steeper[i]] = i;
        }

        return true;
    }

    /// <summary>
    /// The sign of the middle route's cost less a weighted mean of its neighbors', if it has one sign.
    /// </summary>
    private int Height(Axis along, int before, int middle, int after)
    {
        static Equation Between(int a, int b) => new(Math.Min(a, b), Math.Max(a, b));
        return tests.SignOfRest(Between(before, middle), Between(middle, after), along) * (middle < after ? 1 : -1);
    }
}
