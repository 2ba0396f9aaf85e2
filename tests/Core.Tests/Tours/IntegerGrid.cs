namespace ExactVoronoi.Tests.Tours;

/// <summary>
/// Sites that someone types to check a theorem: small integers on a grid of 5 to 11 points a side. Their bisectors
/// touch each other and the window, and have cusps at sites.
/// </summary>
/// <param name="Sites">The sites, which in one set of eight may coincide.</param>
/// <param name="Polygons">A window whose sides run through the grid's points, or one step outside them.</param>
internal sealed record IntegerGrid(Point[] Sites, Point[][][] Polygons)
{
    public static IntegerGrid Draw(Random random)
    {
        int side = random.Next(5, 12), count = random.Next(5, 13);
        Point[] all = [.. Enumerable.Range(0, side * side).Select(i => new Point(i % side, i / side))];
        random.Shuffle(all);
        Point[] sites = random.Next(8) == 0 ? random.GetItems(all[..count], count) : all[..count];
        (double last, double middle) = (side - 1, side / 2);
        Point[] ring = random.Next(5) switch
        {
            0 => [new(middle, -2), new(last + 2, middle), new(middle, last + 2), new(-2, middle)],
            1 => [new(0, 0), new(last, 0), new(last, middle), new(middle, middle), new(middle, last), new(0, last)],
            2 => [new(0, 0), new(last, 0), new(last, last), new(0, last)],
            _ => [new(-1, -1), new(side, -1), new(side, side), new(-1, side)],
        };
        return new IntegerGrid(sites, [[ring]]);
    }

    /// <summary>Any tour model of 2 to 4 stops.</summary>
    public Scenario Tours(Random random)
    {
        int stops = random.Next(8) switch { < 3 => 2, < 7 => 3, _ => 4 }, kind = random.Next(5);
        Point[] sites = stops == 4 && Sites.Length > 9 ? Sites[..9] : Sites;
        string? classes = kind < 2 ? null
            : string.Concat(sites.Select((_, i) => (char)('a' + (i < stops ? i : random.Next(stops)))));
        return new Scenario(sites, stops, classes, FixedOrder: kind == 4, Open: random.Next(6) == 0, Polygons);
    }
}
