using QuikGraph;

namespace ExactVoronoi.Formats.Svg;

/// <summary>Colors regions so that no two neighbors are alike.</summary>
internal static class RegionColors
{
    // Pale, so that dark symbols and labels stand out on all of them.
    private static readonly int[] Palette =
        [0xbfdcf0, 0xfbd9b5, 0xcbe7bd, 0xf6c9d2, 0xfaf0b4, 0xd9cfee, 0xb9e5dc, 0xe4ddd2];

    /// <summary>The fill of each region, by index.</summary>
    public static string[] Of(Diagram diagram)
    {
        IUndirectedGraph<Region, Adjacency> graph = diagram.Adjacency;
        int[][] neighbors = [.. diagram.Regions.Select(region => graph.AdjacentEdges(region)
            .Select(edge => edge.GetOtherVertex(region).Index)
            .Distinct()
            .ToArray())];
        return Array.ConvertAll(Assign(neighbors), Fill);
    }

    /// <summary>
    /// Greedy coloring in smallest-last order, which needs at most six colors for a planar graph. Regions of several
    /// faces can need more. Among the free colors it takes the rarest two steps away, so that regions that meet only
    /// at a corner or across a sliver tend to differ too. QuikGraph's own coloring does neither.
    /// </summary>
    public static int[] Assign(int[][] neighbors)
    {
        int[] colors = new int[neighbors.Length];
        Array.Fill(colors, -1);
        int[] uses = new int[Palette.Length];
        foreach (int region in SmallestLast(neighbors))
        {
            HashSet<int> taken = [.. neighbors[region].Select(other => colors[other])];
            int[] nearby = new int[Palette.Length];
            foreach (int other in neighbors[region].SelectMany(other => neighbors[other].Take(32)))
            {
                if (colors[other] is >= 0 and var color && color < nearby.Length)
                {
                    nearby[color]++;
                }
            }

            int[] free = [.. Enumerable.Range(0, Palette.Length + taken.Count).Where(color => !taken.Contains(color))];
            colors[region] = free[0] >= Palette.Length
                ? free[0]
                : free.Where(color => color < Palette.Length).MinBy(color => (nearby[color], uses[color]));
            uses[colors[region] % Palette.Length]++;
        }

        return colors;
    }

    /// <summary>Each further round of the palette is darker.</summary>
    public static string Fill(int color)
    {
        (int round, int rgb) = (color / Palette.Length, Palette[color % Palette.Length]);
        return $"#{Shade(rgb >> 16):x2}{Shade(rgb >> 8):x2}{Shade(rgb):x2}";

        int Shade(int channel) => (channel & 0xff) * 10 / (10 + round);
    }

    private static Stack<int> SmallestLast(int[][] neighbors)
    {
        int[] degree = Array.ConvertAll(neighbors, list => list.Length);
        var queue = new PriorityQueue<int, (int, int)>(degree.Select((count, region) => (region, (count, region))));
        bool[] removed = new bool[neighbors.Length];
        Stack<int> order = [];
        while (queue.TryDequeue(out int region, out _))
        {
            if (!removed[region])
            {
                removed[region] = true;
                order.Push(region);
                foreach (int other in neighbors[region].Where(other => !removed[other]))
                {
                    queue.Enqueue(other, (--degree[other], other));
                }
            }
        }

        return order;
    }
}
