namespace ExactVoronoi.Tests.Minimax;

/// <summary>Seeded inputs, most of them degenerate.</summary>
internal static class Towns
{
    private static readonly Point[] Ring =
        [new(5, 0), new(4, 3), new(3, 4), new(0, 5), new(-3, 4), new(-5, 0), new(-4, -3), new(0, -5), new(3, -4)];

    /// <summary>Concave, with holes, in parts, and with sides along bisectors of lattice points.</summary>
    public static Point[][][][] Areas { get; } =
    [
        [[[new(0, 0), new(10, 0), new(10, 10), new(0, 10)]]],
        [[[new(5, 0), new(10, 5), new(5, 10), new(0, 5)]]],
        [[[new(0, 0), new(10, 0), new(4, 5), new(10, 10), new(0, 9)], [new(1, 4), new(3, 4), new(2, 6)]]],
        [[[new(0, 0), new(5, 0), new(5, 5)]], [[new(5, 5), new(10, 6), new(8, 10)]],
            [[new(7, 1), new(9, 1), new(9, 3)]]],
        [[[new(0, 0), new(10, 0), new(10, 10), new(8, 10), new(8, 2), new(2, 2), new(2, 10), new(0, 10)]]],
    ];

    public static Point[] Points(Random random, int count)
    {
        (int kind, int slope) = (random.Next(8), random.Next(-1, 3));
        Point Next() => kind switch
        {
            0 => new(random.Next(3), random.Next(3)),
            1 => random.Next(-4, 5) is var t ? new(t, slope * t) : default,
            2 => Ring[random.Next(Ring.Length)],
            3 => new(10 * random.NextDouble(), 10 * random.NextDouble()),

            // Doubles cannot tell which of these is outermost.
            4 => new(1e15 + (random.Next(9) / 8.0), -1e15 + (random.Next(9) / 8.0)),
            5 => Ring[random.Next(Ring.Length)] is var (x, y) ? new(x + Nudge(), y + Nudge()) : default,
            _ => new(random.Next(11), random.Next(11)),
        };
        double Nudge() => Math.ScaleB(random.Next(-1, 2), -50);
        return [.. Enumerable.Range(0, count).Select(_ => Next())];
    }

    public static double[] Delays(Random random, int count)
    {
        int kind = random.Next(4);
        return [.. Enumerable.Range(0, count).Select(_ => kind switch
        {
            0 => random.Next(2),
            1 => random.Next(12),
            2 => random.Next(9) / 4.0,
            _ => 3 * random.NextDouble(),
        })];
    }

    /// <summary>On a coarse lattice they tie over areas and coincide. Some are outside every area.</summary>
    public static Point[] Hospitals(Random random, int count) => random.Next(3) is var kind
        ? [.. Enumerable.Range(0, count).Select(_ => kind switch
        {
            0 => new Point(2.5 * random.Next(5), 2.5 * random.Next(5)),
            1 => new Point(random.Next(-4, 15), random.Next(-4, 15)),
            _ => new Point(random.Next(-64, 700) / 64.0, random.Next(-64, 700) / 64.0),
        })]
        : [];

    /// <summary>One problem of placing an ambulance, which shrinks if it fails.</summary>
    public static Input<(Point[][][] Area, Point[] Hospitals)> Ambulances(
        Point[][][] area, Random random, int mostHospitals) => Input
        .Given((Area: area, Hospitals: Hospitals(random, random.Next(1, mostHospitals + 1))))
        .Keeping(input => input.Hospitals.Length > 0);

    public static IEnumerable<(Point From, Point To)> Sides(Point[][][] area) =>
        area.SelectMany(polygon => polygon).SelectMany(ring => ring.Zip([.. ring.Skip(1), ring[0]]));
}
