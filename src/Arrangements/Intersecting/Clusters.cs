using ExactVoronoi.Spatial;

namespace ExactVoronoi.Intersecting;

/// <summary>Covers the cells that a search has left with a few boxes.</summary>
internal static class Clusters
{
    /// <summary>
    /// A chain of undecided cells breaks into fragments at its ends. So each cluster absorbs the smaller groups that
    /// are within its own diagonal.
    /// </summary>
    public static List<Box> Of(List<Box> cells)
    {
        List<Box> clusters = [];
        foreach (Box group in Touching(cells).OrderByDescending(group => group.Diagonal))
        {
            int at = clusters.FindIndex(cluster => cluster.Widened(cluster.Diagonal).Meets(group));
            if (at < 0)
            {
                clusters.Add(group);
            }
            else
            {
                clusters[at] = Box.Around([.. clusters[at].Corners(), .. group.Corners()]);
            }
        }

        return clusters;
    }

    /// <summary>The cells of one level form a grid, so those that touch share a corner.</summary>
    private static IEnumerable<Box> Touching(List<Box> cells)
    {
        var groups = new DisjointSets(cells.Count);
        Dictionary<Point, int> owners = [];
        for (int i = 0; i < cells.Count; i++)
        {
            foreach (Point corner in cells[i].Corners().Where(corner => !owners.TryAdd(corner, i)))
            {
                groups.Join(owners[corner], i);
            }
        }

        return Enumerable.Range(0, cells.Count).GroupBy(groups.Find)
            .Select(group => Box.Around([.. group.SelectMany(i => cells[i].Corners())]));
    }
}
