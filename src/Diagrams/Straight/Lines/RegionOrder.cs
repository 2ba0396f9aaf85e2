namespace ExactVoronoi.Straight;

/// <summary>Lists a subdivision's cells as regions, in lexicographic order of their labels.</summary>
internal static class RegionOrder
{
    /// <summary>One region for each site. A site may have no cell, and an unused cell no label.</summary>
    public static (int[] Cells, int[] Labels) BySite(Subdivision map, int siteCount)
    {
        int[] cells = Subdivision.Allocate(siteCount), labels = map.Labels;
        Array.Fill(cells, Subdivision.None);
        for (int cell = 0; cell < labels.Length; cell++)
        {
            if (labels[cell] != Subdivision.None)
            {
                cells[labels[cell]] = cell;
            }
        }

        return (cells, Enumerable.Range(0, siteCount).ToArray());
    }

    /// <summary>One region for each cell that has a face.</summary>
    public static (int[] Cells, int[] Labels) ByLabel(Subdivision map, int siteCount, Func<int, bool> hasFace)
    {
        // A counting sort by the first site, and then a comparison sort within each bucket.
        int[] kept = [.. Enumerable.Range(0, map.CellCount).Where(hasFace)];
        int[] ends = new int[siteCount + 1];
        foreach (int cell in kept)
        {
            ends[map.LabelOf(cell)[0] + 1]++;
        }

        for (int site = 0; site < siteCount; site++)
        {
            ends[site + 1] += ends[site];
        }

        int[] cells = new int[kept.Length], labels = Subdivision.Allocate(kept.Length * map.LabelSize);
        foreach (int cell in kept)
        {
            cells[ends[map.LabelOf(cell)[0]]++] = cell;
        }

        Comparison<int> byLabel = (a, b) => map.LabelOf(a).SequenceCompareTo(map.LabelOf(b));
        for (int site = 0, region = 0; site < siteCount; site++)
        {
            cells.AsSpan(region..ends[site]).Sort(byLabel);
            for (; region < ends[site]; region++)
            {
                map.LabelOf(cells[region]).CopyTo(labels.AsSpan(region * map.LabelSize));
            }
        }

        return (cells, labels);
    }
}
