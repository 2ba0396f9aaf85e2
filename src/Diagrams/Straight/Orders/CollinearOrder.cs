namespace ExactVoronoi.Straight;

/// <summary>
/// The order-k diagram of collinear sites. Each label is a run of k consecutive sites along the line.
/// </summary>
internal static class CollinearOrder
{
    /// <summary>Builds the strips, from the positions in their order along the line.</summary>
    public static Subdivision Build(Positions positions, int[] along, int order)
    {
        // One entry for each row. The next run drops this run's first entry and adds the one after its last, so the
        // bisector of those two divides their cells.
        int[] entries = [.. along.SelectMany(site => Enumerable.Repeat(site, positions.RowsAt(site).Length))];
        List<LineKey> lines = [];
        List<int> firsts = [0];
        for (int first = 0; first + order < entries.Length; first++)
        {
            var line = new LineKey(entries[first], entries[first + order]);
            if (line.From != line.To && (lines.Count == 0 || lines[^1] != line))
            {
                lines.Add(line);
                firsts.Add(first);
            }

            firsts[^1] = first + 1;
        }

        Subdivision map = ParallelStrips.Between(lines);
        (map.Labels, map.LabelSize) = (Subdivision.AllocateLabels(firsts.Count, order), order);
        for (int cell = 0; cell < firsts.Count; cell++)
        {
            Span<int> label = map.LabelOf(cell);
            ReadOnlySpan<int> run = entries.AsSpan(firsts[cell], order);
            for (int i = 0, duplicate = 0; i < order; i++)
            {
                duplicate = i > 0 && run[i] == run[i - 1] ? duplicate + 1 : 0;
                label[i] = positions.RowsAt(run[i])[duplicate];
            }

            label.Sort();
        }

        return map;
    }
}
