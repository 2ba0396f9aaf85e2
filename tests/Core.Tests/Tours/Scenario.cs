namespace ExactVoronoi.Tests.Tours;

/// <summary>One small tour problem.</summary>
/// <param name="Sites">The sites.</param>
/// <param name="Stops">The number of stops.</param>
/// <param name="Classes">Each site's class as a letter from 'a', or null.</param>
/// <param name="FixedOrder">Whether the classes are visited in alphabetical order.</param>
/// <param name="Open">Whether there is no way back.</param>
/// <param name="Polygons">The window.</param>
internal sealed record Scenario(
    Point[] Sites, int Stops, string? Classes, bool FixedOrder, bool Open, Point[][][] Polygons) : IShrinkable
{
    public Window Window => Window.FromPolygons(Polygons);

    public TourModel Model
    {
        get
        {
            IEnumerable<string>? classes = Classes?.Select(letter => $"{letter}");
            TourModel closed = classes is null ? TourModel.Through(Stops)
                : FixedOrder ? TourModel.InSequence(classes, classes.Distinct().Order(StringComparer.Ordinal))
                : TourModel.OnePerClass(classes);
            return Open ? closed.AsOpen() : closed;
        }
    }

    /// <summary>There are enough sites, and the classes are the first letters, one for each stop.</summary>
    public bool IsValid => Stops >= 2 && (Classes is null
        ? Sites.Length >= Stops && !FixedOrder
        : Classes.Distinct().Order().SequenceEqual(Enumerable.Range('a', Stops).Select(letter => (char)letter)));

    /// <summary>The scenarios with one site fewer, for shrinking a failure.</summary>
    public IEnumerable<Scenario> Smaller => Enumerable.Range(0, Sites.Length)
        .Select(gone => this with { Sites = [.. Sites.Where((_, i) => i != gone)], Classes = Classes?.Remove(gone, 1) })
        .Where(smaller => (smaller.Classes?.Distinct().Count() ?? smaller.Sites.Length) >= Stops);

    /// <summary>A seeded problem of any model, small enough for brute force.</summary>
    public static Scenario Of(Layout layout, int seed)
    {
        var random = new Random(seed);
        int stops = random.Next(16) switch { < 5 => 2, < 12 => 3, < 14 => 4, 14 => 5, _ => 6 }, kind = random.Next(5);
        int count = random.Next(stops + 1, stops <= 3 ? 11 : stops == 4 || kind >= 2 ? 9 : 8);
        string? classes = kind < 2 ? null : string.Concat(
            Enumerable.Range(0, count).Select(i => (char)('a' + (i < stops ? i : random.Next(stops)))).OrderBy(_ =>
                random.Next()));
        return new Scenario(Layouts.Sites(layout, count, random), stops, classes, kind == 4, random.Next(6) == 0,
            Layouts.Window(random));
    }

    /// <summary>A problem in the square from 0 to 10, with the sites as x and y in turn.</summary>
    public static Scenario InSquare(int stops, string? classes, params double[] coordinates) => new(
        [.. coordinates.Chunk(2).Select(pair => new Point(pair[0], pair[1]))],
        stops,
        classes,
        FixedOrder: false,
        Open: false,
        [[[new(0, 0), new(10, 0), new(10, 10), new(0, 10)]]]);

    public Diagram Build(BuildOptions? options = null) =>
        Voronoi.Build(Sites, Model, Window, options ?? new BuildOptions { Threads = 1 });

    public IEnumerable<object> Simpler()
    {
        (Point Site, char Class)[] rows = [.. Sites.Select((site, i) => (site, Classes?[i] ?? default))];
        Scenario With((Point Site, char Class)[] some) => this with
        {
            Sites = [.. some.Select(row => row.Site)],
            Classes = Classes is null ? null : string.Concat(some.Select(row => row.Class)),
        };
        Scenario shorter = With([.. rows.Where(row => row.Class != 'a' + Stops - 1)]) with { Stops = Stops - 1 };
        Scenario[] simplerModels =
            Classes is null ? [shorter] : [shorter, this with { Classes = null, FixedOrder = false }];
        return simplerModels
            .Concat(Shrinker.Candidates(rows).Select(With))
            .Concat(Shrinker.Candidates((FixedOrder, Open, Polygons)).Select(rest =>
                this with { FixedOrder = rest.FixedOrder, Open = rest.Open, Polygons = rest.Polygons }));
    }

    public override string ToString() => Literal.Of(this);
}
