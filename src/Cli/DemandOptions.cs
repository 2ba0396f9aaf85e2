namespace ExactVoronoi.Cli;

/// <summary>The options that say where the customers are: a named density, or weighted points in a file.</summary>
internal sealed class DemandOptions
{
    private readonly Option<string?> density = Flag.Text(
        "--density",
        "NAME",
        "Demand per unit of area: 'uniform' (default), 'tanner-sherratt' (densest in the middle) or 'newling' "
        + "(densest on a ring). They are centered on the window and scaled to its width.");

    private readonly Option<string?> file = Flag.Text("--demand", "FILE", "Demand as points, in any format.");
    private readonly Option<string?> weight =
        Flag.Text("--weight", "COLUMN", "The column of each demand point's weight. Default: 1 each.");

    private readonly InputOptions fileOptions = new("demand-", "demand's", Content.Points, hasIds: false);

    public Option[] All => [density, file, weight, .. fileOptions.All];

    public IEnumerable<string> Files(ParseResult parsed) => fileOptions.Files(parsed, parsed.GetValue(file));

    /// <summary>The demand's file, or null if none is given.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="plane">The plane of the sites or the area. With null, the file gets a plane of its own.</param>
    /// <param name="common">What holds for every input file.</param>
    /// <exception cref="UsageException">The options contradict each other.</exception>
    /// <exception cref="InputException">The file is bad.</exception>
    public SiteTable? ReadTable(ParseResult parsed, MapPlane? plane, ReadOptions common)
    {
        if (parsed.GetValue(file) is not string path)
        {
            return fileOptions.All.Prepend(weight).FirstOrDefault(o => parsed.GetResult(o) is not null) is Option idle
                ? throw new UsageException($"{idle.Name} needs --demand FILE.")
                : null;
        }

        return parsed.GetResult(density) is null
            ? SiteTable.Read(path, fileOptions.Apply(parsed, common) with { Plane = plane, IgnoresIds = true })
            : throw new UsageException("Give --density or --demand, not both.");
    }

    /// <summary>The demand in a window, whose plane is known.</summary>
    /// <exception cref="UsageException">The options are malformed or contradict each other.</exception>
    /// <exception cref="InputException">The file is bad, or has no demand in the window.</exception>
    public Demand Choose(ParseResult parsed, Window window, MapPlane plane, ReadOptions common) =>
        Choose(parsed, window, ReadTable(parsed, plane, common), common.Warn);

    /// <summary>The demand in a window, from what <see cref="ReadTable"/> gave. Points outside get a warning.</summary>
    /// <exception cref="UsageException">The density is unknown.</exception>
    /// <exception cref="InputException">A weight is bad, or there is no demand in the window.</exception>
    public Demand Choose(ParseResult parsed, Window window, SiteTable? table, Action<string>? warn)
    {
        if (table is null)
        {
            return parsed.GetValue(density)?.ToLowerInvariant() switch
            {
                null or "uniform" => Demand.Uniform,
                "tanner-sherratt" => Demand.TannerSherratt(window),
                "newling" => Demand.Newling(window),
                string other => throw new UsageException(
                    $"--density must be uniform, tanner-sherratt or newling, not {Wording.Quote(other)}."),
            };
        }

        return Checked(table.ToDemand(parsed.GetValue(weight)), window, table, warn);
    }

    /// <summary>Returns a table's demand, and warns of its points outside a window.</summary>
    /// <exception cref="InputException">There is no demand in the window.</exception>
    public static Demand Checked(Demand demand, Window window, SiteTable table, Action<string>? warn)
    {
        int[] weighted = [.. Enumerable.Range(0, table.Points.Count).Where(row => demand.Weights[row] > 0)];
        int[] outside = [.. weighted.Where(row => !demand.IsIn(window, row))];
        if (outside.Length == weighted.Length)
        {
            throw new InputException(table.Table.Path, null, "None of the demand is inside the window.");
        }

        if (outside is [int first, ..])
        {
            warn?.Invoke(
                $"{table.Table.Path}: Left out as outside the window: {Wording.Count(outside.Length, "point")}, " +
                $"the first {table.Table.PlaceOf(first)}. --window or --area sets the window.");
        }

        return demand;
    }
}
