namespace ExactVoronoi.Formats.Input;

/// <summary>Applies the <see cref="SystemRules"/> to a file's rows, and names the rows that break them.</summary>
/// <param name="layer">The file.</param>
/// <param name="table">The rows that are read.</param>
/// <param name="options">The plane to go into, and what the user said.</param>
internal sealed class PlaneChoice(Layer layer, Table table, ReadOptions options)
{
    /// <summary>The plane for rows that are one point each, and the conversion into it if there must be one.</summary>
    /// <exception cref="InputException">The systems are unclear, or some rows are too far.</exception>
    public (MapPlane Plane, Conversion? Conversion) For(PointSet points) => For(points, row => row, () => points);

    /// <summary>The same for rows with any shape.</summary>
    /// <exception cref="InputException">The systems are unclear, or some rows are too far.</exception>
    public (MapPlane Plane, Conversion? Conversion) For(List<FeatureParts> features)
    {
        int[] rows = [.. features.SelectMany((feature, row) => feature.Corners.Select(_ => row))];
        Point[] corners = [.. features.SelectMany(feature => feature.Corners).Select(corner => corner.Nearest)];
        return For(corners, i => rows[i], () => PointSet.From(features.Select(one => one.Corners.First().Nearest)));
    }

    private (MapPlane, Conversion?) For(IReadOnlyList<Point> corners, Func<int, int> rowOf, Func<PointSet> firstCorners)
    {
        try
        {
            return new SystemRules(layer, corners, options, Refusal).Apply();
        }
        catch (InputException)
        {
            layer.Faults.ThrowIfAny();
            if (options.Plane is null && FarRows.Blame(table, firstCorners(), HasPlaneWithout) is { } far)
            {
                throw far;
            }

            throw;
        }

        InputException Refusal(IEnumerable<(int Index, string Reason)> found) => RowFaults.Refusal(
            found.DistinctBy(one => rowOf(one.Index)).Select(one => table.Fault(rowOf(one.Index), one.Reason)));

        bool HasPlaneWithout(int[] rows)
        {
            HashSet<int> left = [.. rows];
            Point[] rest = [.. corners.Where((_, i) => !left.Contains(rowOf(i)))];
            try
            {
                new SystemRules(layer, rest, options with { Warn = null }, Refusal).Apply();
                return true;
            }
            catch (InputException)
            {
                return false;
            }
        }
    }
}
