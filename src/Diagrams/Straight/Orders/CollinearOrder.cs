namespace ExactVoronoi.Straight;

/// <summary>The order-k diagram of sites on one line: a run of k sites slides along it.</summary>
internal static class CollinearOrder
{
    /// <summary>Builds the strips, from the positions in their order along the line.</summary>
    public static Subdivision Build(Positions positions, int[] along, int order)
    {
        // One entry for each row. Moving the run on exchanges its first entry for the one after its last.
        int[] entries = [.. along.SelectMany(site => Enumerable.Repeat(site, positions.RowsAt(site).Length))];
        (List<LineKey> lines, List<int> firsts) = ([], [0]);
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

        Subdivision map = Strips.Between(lines);
        (map.Labels, map.LabelSize) = (Subdivision.RoomForLabels(firsts.Count, order), order);
        for (int cell = 0; cell < firsts.Count; cell++)
        {
            Span<int> label = map.LabelOf(cell);
            ReadOnlySpan<int> run = entries.AsSpan(firsts[cell], order);
            for (int i = 0, twin = 0; i < order; i++)
            {
                twin = i > 0 && run[i] == run[i - 1] ? twin + 1 : 0;
                label[i] = positions.RowsAt(run[i])[twin];
            }

            label.Sort();
        }

        return map;
    }
}
