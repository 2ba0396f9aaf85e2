namespace ExactVoronoi.Tests.Minimax;

/// <summary>Seidel's method for any small linear program, exactly. It knows nothing of circles.</summary>
internal static class LinearProgram
{
    private static readonly Quad Far = Quad.Of(Math.ScaleB(1, 52));

    /// <summary>
    /// The lexicographically least x within ±2^52 with row · (x, 1) ≤ 0 for all rows. There must be one.
    /// </summary>
    public static Quad[] Least(IReadOnlyList<Quad[]> rows, int unknowns)
    {
        Quad[] least = [.. Enumerable.Repeat(-Far, unknowns)];
        for (int i = 0; i < rows.Count; i++)
        {
            Quad[] row = rows[i];
            if (ValueOf(row, least).Sign > 0)
            {
                // The new optimum is on this row. Solving that for its last unknown keeps the order of the others.
                int last = Array.FindLastIndex(row, unknowns - 1, factor => factor.Sign != 0);
                Quad scale = -1 / row[last];
                Quad[] formula = [.. Without(row, last).Select(factor => scale * factor)];
                Quad[] Substituted(Quad[] other) =>
                    [.. Without(other, last).Zip(formula, (kept, part) => kept + (other[last] * part))];
                Quad[] Bound(int sign) => [.. row.Select((_, j) => j == last ? sign : j == unknowns ? -Far : 0)];

                Quad[] rest =
                    Least([.. rows.Take(i).Prepend(Bound(1)).Prepend(Bound(-1)).Select(Substituted)], unknowns - 1);
                least = [.. rest[..last], ValueOf(formula, rest), .. rest[last..]];
            }
        }

        return least;
    }

    private static Quad ValueOf(Quad[] row, Quad[] x) =>
        x.Select((value, j) => row[j] * value).Aggregate(row[^1], (a, b) => a + b);

    private static IEnumerable<Quad> Without(Quad[] row, int index) => row.Where((_, j) => j != index);
}
