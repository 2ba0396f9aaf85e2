namespace ExactVoronoi.Tests.Markets;

/// <summary>The inputs that the tests of catchments and entry share.</summary>
internal static class Towns
{
    public static readonly string[] Kinds =
        ["nearest", "farthest", "order", "ordered", "multiple", "tour", "tour3", "open", "classes", "sequence"];

    public static readonly BuildOptions OneThread = new() { Threads = 1 };

    public static Window Square { get; } = Window.Rectangle(0, 0, 20, 20);

    /// <summary>A concave mainland with a lake, and an island.</summary>
    public static Window Coast { get; } = Window.FromPolygons(
    [
        [
            [new(0, 0), new(20, 1), new(19, 14), new(11, 12), new(9, 20), new(1, 19)],
            [new(3, 3), new(6, 3), new(5, 6)],
        ],
        [[new(14, 16), new(20, 17), new(18, 20)]],
    ]);

    public static Point[] Scatter(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Point(20 * random.NextDouble(), 20 * random.NextDouble()))];

    /// <summary>Whole numbers, which give repeated sites and ties.</summary>
    public static Point[] Blocks(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Point(random.Next(21), random.Next(21)))];

    public static string[] Classes(int count) => [.. Enumerable.Range(0, count).Select(i => $"{"abcd"[i % 4]}")];

    /// <summary>A model of one of the kinds. Those with classes leave out the class d.</summary>
    public static Model ModelOf(string kind, IEnumerable<string> classes) => kind switch
    {
        "nearest" => new NearestModel(),
        "farthest" => new FarthestModel(),
        "order" => new OrderModel(3),
        "ordered" => new OrderedModel(2),
        "multiple" => new MultipleModel(classes, ["a", "b", "c"]),
        "tour" => TourModel.Through(2),
        "tour3" => TourModel.Through(3),
        "open" => TourModel.Through(2).AsOpen(),
        "classes" => TourModel.OnePerClass(classes, ["a", "b", "c"]),
        _ => TourModel.InSequence(classes, ["c", "a", "b"]).AsOpen(),
    };

    public static bool HasClasses(string kind) => kind is "multiple" or "classes" or "sequence";
}
