namespace ExactVoronoi.Straight;

/// <summary>
/// Overlays subdivisions of the whole plane. A cell's label is the concatenation of the labels of the cells that it
/// lies in.
/// </summary>
internal static class CommonRefinement
{
    /// <summary>
    /// Overlays one layer or more, and consumes them. Merging halves keeps the intermediate results small.
    /// </summary>
    public static Subdivision Of(ReadOnlySpan<Subdivision> layers, LinePredicates predicates, ProgressScope work)
    {
        if (layers.Length == 1)
        {
            return layers[0];
        }

        Subdivision lower = Of(layers[..(layers.Length / 2)], predicates, work.Part(0.25));
        Subdivision upper = Of(layers[(layers.Length / 2)..], predicates, work.Part(0.25));
        Relabel(lower, upper, OverlayInserter.Insert(lower, upper, predicates, work.Token));
        work.Advance(0.5);
        return lower;
    }

    private static void Relabel(Subdivision lower, Subdivision upper, List<OverlaySegment> segments)
    {
        (int[] ringOf, List<int> starts) = lower.FindRings();
        var sources = new (int Lower, int Upper)[Math.Max(starts.Count, 1)];
        for (int ring = 0; ring < starts.Count; ring++)
        {
            sources[ring] = (lower.Cell[starts[ring]], segments.Count == 0 ? 0 : Subdivision.None);
        }

        foreach (OverlaySegment segment in segments)
        {
            sources[ringOf[segment.HalfEdge]] = (segment.LeftCell, upper.Cell[segment.Source]);
            sources[ringOf[segment.HalfEdge ^ 1]] = (segment.RightCell, upper.Cell[segment.Source ^ 1]);
        }

        lower.Cell = ringOf;
        SpreadUpperCells(lower, starts, sources);
        int size = lower.LabelSize + upper.LabelSize;
        int[] labels = Subdivision.AllocateLabels(sources.Length, size);
        for (int cell = 0; cell < sources.Length; cell++)
        {
            lower.LabelOf(sources[cell].Lower).CopyTo(labels.AsSpan(cell * size));
            upper.LabelOf(sources[cell].Upper).CopyTo(labels.AsSpan((cell * size) + lower.LabelSize));
        }

        (lower.Labels, lower.LabelSize) = (labels, size);
    }

    /// <summary>A cell that no upper edge bounds lies in the same upper cell as its neighbors.</summary>
    private static void SpreadUpperCells(Subdivision map, List<int> starts, (int Lower, int Upper)[] sources)
    {
        Stack<int> known = new(Enumerable.Range(0, starts.Count).Where(cell => sources[cell].Upper >= 0));
        List<int> ring = [];
        while (known.TryPop(out int cell))
        {
            ring.Clear();
            map.GatherRing(starts[cell], ring);
            foreach (int halfEdge in ring)
            {
                if (map.Cell[halfEdge ^ 1] is var neighbor && sources[neighbor].Upper == Subdivision.None)
                {
                    sources[neighbor].Upper = sources[cell].Upper;
                    known.Push(neighbor);
                }
            }
        }
    }
}
