namespace ExactVoronoi.Tests.Minimax;

/// <summary>An A-metric, with its linear functions derived apart from the library's.</summary>
internal sealed class MetricOracle
{
    private MetricOracle(Metric metric, IEnumerable<(Quad X, Quad Y)> directions)
    {
        (Quad X, Quad Y)[] corners = [.. directions.SelectMany(way => new[] { way, (X: -way.X, Y: -way.Y) })
            .OrderBy(way => Math.Atan2(way.Y.ToDouble(), way.X.ToDouble()))];
        Metric = metric;
        Forms =
        [
            .. from side in corners.Zip([.. corners.Skip(1), corners[0]])
               let area = (side.First.X * side.Second.Y) - (side.First.Y * side.Second.X)
               select ((side.Second.Y - side.First.Y) / area, (side.First.X - side.Second.X) / area),
        ];
    }

    /// <summary>Regular and skew sets of two to six directions, rational and not.</summary>
    public static MetricOracle[] All { get; } =
    [
        new(Metric.L1, [(1, 0), (0, 1)]),
        new(Metric.LInfinity, [(1, 1), (-1, 1)]),
        OfVectors((1, 0), (3, 4), (0, 1)),
        OfVectors((1, 0), (3, 4), (-3, 4)),
        OfVectors((1, 0), (4, 3), (5, 12), (0, 1), (-3, 4), (-12, 5)),
        OfAngles(0, 45, 90, 135),
        OfAngles(0, 60, 120),
        OfAngles(0, 45, 90),
        OfAngles(30, 45),
        OfVectors((1, 0), (2, 1), (-1, 1)),
    ];

    public Metric Metric { get; }

    /// <summary>The length of a vector is the largest of its products with these.</summary>
    public (Quad X, Quad Y)[] Forms { get; }

    public Quad Distance(Quad x, Quad y, Quad toX, Quad toY) =>
        Forms.Select(form => (form.X * (toX - x)) + (form.Y * (toY - y))).Max()!;

    /// <summary>The least radius, and the first and last optimal center, by the program in (Z, x, y).</summary>
    public (Quad Radius, (Quad X, Quad Y)[] Ends) Cover(IEnumerable<(Quad X, Quad Y, Quad Delay)> calls)
    {
        Quad[][] rows =
        [
            .. from call in calls
               from form in Forms
               select new Quad[] { -1, form.X, form.Y, call.Delay - (form.X * call.X) - (form.Y * call.Y) },
        ];
        new Random(1).Shuffle(rows);
        Quad[] first = LinearProgram.Least(rows, 3);
        Quad[] last = LinearProgram.Least([.. rows.Select(row => new[] { -row[1], -row[2], row[3] - first[0] })], 2);
        return (first[0], [(first[1], first[2]), (-last[0], -last[1])]);
    }

    private static MetricOracle OfVectors(params (int X, int Y)[] vectors) => new(
        Metric.FromDirections(vectors),
        from vector in vectors
        let length = Quad.Sqrt((vector.X * vector.X) + (vector.Y * vector.Y))
        select (vector.X / length, vector.Y / length));

    /// <summary>For multiples of 30° and 45°, four times the squared cosine is whole.</summary>
    private static MetricOracle OfAngles(params double[] degrees) => new(
        Metric.FromAngles(degrees),
        from angle in degrees
        let square = (int)Math.Round(4 * Math.Pow(double.CosPi(angle / 180), 2))
        select (Quad.Sqrt(square) / (angle > 90 ? -2 : 2), Quad.Sqrt(4 - square) / 2));
}
