namespace ExactVoronoi.Intersecting;

/// <summary>
/// Finds the intersections of two curves in a box by breadth-first subdivision. A cell is finished once it is proved to
/// hold no intersection, or only one that is isolated. The cells that remain when the budget runs out are reported as
/// undecided.
/// </summary>
internal sealed class BoxSearch
{
    private const int MostCells = 200_000, MostLevels = 400, Tightenings = 16;

    private readonly Krawczyk test;

    public BoxSearch(Curve first, Curve second, Box box, CancellationToken token)
    {
        test = new Krawczyk(first, second);
        double side = Math.Max(box.Width, box.Height);
        List<Box> open = [box with
        {
            MaxX = Math.Max(box.MaxX, box.MinX + side),
            MaxY = Math.Max(box.MaxY, box.MinY + side),
        }];
        for (int level = 0, spent = 0; level < MostLevels && (spent += 4 * open.Count) <= MostCells; level++)
        {
            token.ThrowIfCancellationRequested();
            open = [.. open.SelectMany(Quarters).Where(cell => cell.Meets(box) && !IsSettled(cell))];
        }

        Undecided = [.. Clusters.Of([.. open.Where(cell => !IsKnown(cell))]).Select(cluster => cluster.Common(box))];
    }

    /// <summary>
    /// The distinct intersections. Each is the only one in its region, and lies in its core, a tight enclosure. Some
    /// may be just outside the box.
    /// </summary>
    public List<(Box Region, Box Core)> Isolated { get; } = [];

    /// <summary>Boxes that hold all other common points.</summary>
    public Box[] Undecided { get; }

    /// <summary>A side that doubles cannot halve stays whole.</summary>
    private static IEnumerable<Box> Quarters(Box cell)
    {
        static (double Min, double Max)[] Halves(double min, double middle, double max) =>
            min < middle && middle < max ? [(min, middle), (middle, max)] : [(min, max)];
        return from x in Halves(cell.MinX, cell.Center.X, cell.MaxX)
               from y in Halves(cell.MinY, cell.Center.Y, cell.MaxY)
               select new Box(x.Min, y.Min, x.Max, y.Max);
    }

    private bool IsKnown(Box cell) => Isolated.Exists(known => cell.IsInside(known.Region));

    /// <summary>The test runs on a larger box, so that a point on the border between cells is isolated too.</summary>
    private bool IsSettled(Box cell)
    {
        Box region = cell.Widened(0.125 * Math.Max(cell.Width, cell.Height));
        return IsKnown(cell) || test.Apply(region) is not { } core || !core.Meets(cell)
            || (core.IsInside(region) && TryRecord(region, core));
    }

    /// <summary>
    /// Records an intersection unless it is known. Fails if it can be proved neither equal to a known one nor distinct
    /// from all.
    /// </summary>
    private bool TryRecord(Box region, Box core)
    {
        for (int i = 0; i < Tightenings; i++)
        {
            core = core.Common(test.Apply(core) ?? core);
        }

        if (Isolated.Exists(known => core.IsInside(known.Region) || known.Core.IsInside(region)))
        {
            return true;
        }

        if (Isolated.Exists(known => core.Meets(known.Core)))
        {
            return false;
        }

        Isolated.Add((region, core));
        return true;
    }
}
