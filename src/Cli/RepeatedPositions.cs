using ExactVoronoi.Formats.Tables;

namespace ExactVoronoi.Cli;

/// <summary>Warns of rows that the tie rule puts behind an earlier row at the same position.</summary>
internal static class RepeatedPositions
{
    public static void Warn(SiteTable sites, Model model, IReadOnlyList<string>? classes, Terminal terminal)
    {
        if (model.Caption.EarlierSite is not { } effect || !sites.HasOnlyPoints || terminal.Quiet)
        {
            return;
        }

        // In a multiple diagram, only the sites of one class compete.
        HashSet<string>? chosen = model.Rule.Classes?.Names.ToHashSet();
        string? ClassOf(int row) => chosen is null ? null : classes![row];
        double RadiusOf(int row) => model.SiteRadii.ElementAtOrDefault(row);
        int[][] groups = [.. Suspects(sites.Points)
            .Where(row => chosen is null || chosen.Contains(classes![row]))
            .GroupBy(row => (sites.Points.ExactAt(row), ClassOf(row), RadiusOf(row)), (_, rows) => rows.ToArray())
            .Where(rows => rows.Length > 1)];
        if (groups is [[int first, int later, ..], ..])
        {
            terminal.Warn(
                $"{sites.Table.Path}: {Wording.Count(groups.Sum(rows => rows.Length - 1), "row")} at the position of "
                + $"an earlier one, which {effect}. For example, {Wording.Quote(sites.Ids[later])} "
                + $"{sites.Table.PlaceOf(later)} is where {Wording.Quote(sites.Ids[first])} is.");
        }
    }

    /// <summary>The rows that share their nearest doubles with another. Exact values are slower to compare.</summary>
    private static IEnumerable<int> Suspects(PointSet points)
    {
        int[] hashes = new int[points.Count];
        for (int row = 0; row < hashes.Length; row++)
        {
            (double x, double y) = points[row];
            hashes[row] = HashCode.Combine(x, y);
        }

        List<int> rows = Repeats.Suspects(hashes);
        HashSet<Point> seen = new(rows.Count);
        HashSet<Point> repeated = [.. rows.Select(row => points[row]).Where(point => !seen.Add(point))];
        return rows.Where(row => repeated.Contains(points[row]));
    }
}
