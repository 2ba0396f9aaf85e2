namespace ExactVoronoi.Tests.Tours;

/// <summary>Seeded site sets in and around the square from 0 to 10.</summary>
internal static class Layouts
{
    private static readonly Point[] CircleOf65 =
    [
        .. from x in Enumerable.Range(-8, 17)
           from y in Enumerable.Range(-8, 17)
           where (x * x) + (y * y) == 65
           select new Point(5 + (x / 2.0), 5 + (y / 2.0)),
    ];

    public static Point[] Sites(Layout layout, int count, Random random)
    {
        double angle = random.Next(3) == 0 ? random.Next(24) * Math.PI / 12 : random.NextDouble() * Math.Tau;
        double step = 0.25 * random.Next(4, 11);
        Point Anywhere() => new(10 * random.NextDouble(), 10 * random.NextDouble());
        Point Turned(double x, double y) =>
            new(5 + (x * Math.Cos(angle)) - (y * Math.Sin(angle)), 5 + (x * Math.Sin(angle)) + (y * Math.Cos(angle)));
        Point Around(Point center, double size) =>
            new(center.X + (size * (random.NextDouble() - 0.5)), center.Y + (size * (random.NextDouble() - 0.5)));
        Point[] Repeat(Func<Point> next) => Draws.Repeat(count, next);
        Point[] Pick(IEnumerable<Point> all) => [.. all.OrderBy(_ => random.Next()).Take(count)];
        Point[] Lattice(Func<int, int, Point> at)
        {
            int side = (int)Math.Ceiling(Math.Sqrt(count));
            return Pick(
                Enumerable.Range(0, side * side).Select(i => at((i % side) - (side / 2), (i / side) - (side / 2))));
        }

        Point[] anchors = [.. Enumerable.Range(0, 2 + (count / 4)).Select(_ => Anywhere())];
        Point Anchor() => anchors[random.Next(anchors.Length)];
        int strays = random.Next(3), variant = random.Next(3);
        Point[] WithStrays(Point[] sites, Func<Point> stray) =>
            [.. sites.Select((site, i) => i < strays ? stray() : site)];
        double Along(int i) => variant == 0 ? (i - (count / 2)) * 8.0 / count : (9 * random.NextDouble()) - 4.5;
        Point direction = new(random.Next(1, 4), random.Next(-2, 3));

        return layout switch
        {
            Layout.Random => Repeat(Anywhere),
            Layout.SquareLattice => Lattice((i, j) => new(5 + (i * step), 5 + (j * (variant == 0 ? 2 : step)))),
            Layout.TurnedLattice => Lattice((i, j) => Turned(i * step, j * step)),
            Layout.TriangularLattice => Lattice((i, j) => variant == 0
                ? Turned((i + (j / 2.0)) * step, j * step * Math.Sqrt(0.75))
                : new(5 + ((i + (j / 2.0)) * step), 5 + (j * step * Math.Sqrt(0.75)))),
            Layout.Integers =>
                Repeat(() => new(random.Next(variant * 2, 11 - variant), random.Next(variant * 2, 11 - variant))),
            Layout.ExactCircle => Pick(CircleOf65.Append(new(5, 5))),
            Layout.RoundedCircle => Pick(Enumerable.Range(0, count + variant).Select(i =>
                Turned(4 * Math.Cos(i * Math.Tau / (count + variant)),
                    4 * Math.Sin(i * Math.Tau / (count + variant))))),
            Layout.ExactLine => WithStrays(
                Pick(Enumerable.Range(-count / 2, count + (variant * 3)).Select(i =>
                    new Point(5 + (i * direction.X / 4), 5 + (i * direction.Y / 4)))),
                () => new(random.Next(11), random.Next(11))),
            Layout.RoundedLine =>
                WithStrays([.. Enumerable.Range(0, count).Select(i => Turned(Along(i), 1))], Anywhere),
            Layout.SurveyedStreet =>
                [.. Enumerable.Range(0, count).Select(i =>
                    Around(Turned(Along(i), 1), Math.Pow(10, -2 - (2 * strays))))],
            Layout.Twins => Repeat(Anchor),
            Layout.NearTwins => Repeat(() => Around(Anchor(), variant switch { 0 => 1e-6, 1 => 1e-9, _ => 4e-15 })),
            Layout.OnOutline => Repeat(() => random.Next(4) switch
            {
                0 => new(10 * random.Next(2), 2.5 * random.Next(5)),
                1 => new(10 * random.NextDouble(), 10 * random.Next(2)),
                2 => new(random.Next(-3, 14), random.Next(-3, 14)),
                _ => new(2.5 * random.Next(5), 2.5 * random.Next(5)),
            }),
            Layout.FarAway =>
                Repeat(() =>
                    Around(Turned(Math.Pow(30, 1 + variant) * (strays == 0 || random.Next(2) == 0 ? 1 : -1), 0), 10)),
            _ => Repeat(() =>
                random.Next(anchors.Length) is var i ? Around(anchors[i], Math.Pow(10, -2.5 * i)) : default),
        };
    }

    /// <summary>
    /// Whether points are as the random layout leaves them, with no coordinate rounded. Then they have no coincidences.
    /// </summary>
    public static bool AreGeneric(IEnumerable<Point> points) =>
        points.All(point => Math.Round(point.X, 7) != point.X && Math.Round(point.Y, 7) != point.Y);

    /// <summary>Polygons whose corners and sides are likely to meet a lattice's features.</summary>
    public static Point[][][] Window(Random random) => random.Next(8) switch
    {
        0 => [[[new(0, 0), new(10, 0), new(5, 5), new(10, 10), new(0, 10)],
            [new(1, 4), new(3, 4), new(3, 6), new(1, 6)]]],
        1 => [[[new(5, 0), new(10, 5), new(5, 10), new(0, 5)]]],
        2 => [[[new(0, 0), new(5, 0), new(5, 5), new(0, 5)]], [[new(5, 5), new(10, 6), new(8, 10)]],
            [[new(6, 1), new(9, 1), new(9, 3)]]],
        3 => [[[new(3, 2.5), new(7.5, 2.5), new(7.5, 7), new(3, 7)]]],
        _ => [[[new(0, 0), new(10, 0), new(10, 10), new(0, 10)]]],
    };
}
