namespace ExactVoronoi.Tests.Splines;

public sealed class SplineTests
{
    private const double Tolerance = 1e-5;

    public static TheoryData<int, int, double, double> Layouts => new()
    {
        // Stops, seed, the width of the street that the sites are on, and their distance from the origin.
        { 2, 1, 100, 0 }, { 3, 2, 100, 0 }, { 3, 3, 100, 6e6 }, { 2, 4, 1e-2, 0 }, { 3, 5, 1e-3, 0 }, { 3, 6, 1e-7, 0 },
        { 3, 7, 1e-13, 0 }, { 3, 8, 1e-12, 0 },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EverySplineRunsAlongItsWholeEdge(int stops, int seed, double width, double offset)
    {
        var random = new Random(seed);
        Point[] sites = [.. Enumerable.Range(0, 7).Select(_ => 100 * random.NextDouble()).Select(
            x => new Point(offset + x, offset + (0.3 * x) + (width * random.NextDouble())))];
        TourModel model = TourModel.OnePerClass(sites.Select((_, i) => $"{i % stops}"));
        Diagram diagram = Voronoi.Build(sites, model, Window.Around(sites));
        Assert.Contains(diagram.Edges, edge => edge.Curve is Hyperbola);
        Assert.All(diagram.Edges, edge => Check(edge, 1e-13 * (offset + 200)));
        Assert.All(diagram.Edges.Take(12), edge => Check(edge.Twin, 1e-13 * (offset + 200)));
    }

    /// <summary>The tour through the far site wins only in a needle that points at it from the near one.</summary>
    [Theory]
    [InlineData(0.1)]
    [InlineData(1e-4)]
    [InlineData(1e-9)]
    [InlineData(1e-17)]
    [InlineData(1e-40)]
    public void AThinBranchIsFollowedAroundItsApex(double lift)
    {
        Point[] sites = [new(0, 0), new(4, lift), new(10, 0)];
        Diagram diagram =
            Voronoi.Build(sites, TourModel.OnePerClass(["a", "b", "b"]), Window.Rectangle(-5.0, -30, 20, 30));
        Edge needle = diagram.Edges.Single(edge => !edge.IsOutline);
        Assert.InRange(Spline.Of(needle, Tolerance).ControlPoints.Min(point => point.X), 9.9, 10.1);
        Check(needle, 1e-13);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    public void AToleranceMustBePositive(double tolerance) => Assert.Throws<ArgumentOutOfRangeException>(
        () => Spline.Of(Voronoi.Tour([new(0, 0), new(1, 1)], 2, Window.Rectangle(0.0, 0, 1, 1)).Edges[0], tolerance));

    private static void Check(Edge edge, double rounding)
    {
        Spline spline = Spline.Of(edge, Tolerance);
        Assert.Equal(edge.Curve switch { Line => 1, Hyperbola => 2, _ => 3 }, spline.Degree);
        Assert.Equal(spline.ControlPoints.Count + spline.Degree + 1, spline.Knots.Count);
        Assert.Equal((edge.Source.Position, edge.Target.Position), (spline.ControlPoints[0], spline.ControlPoints[^1]));
        Assert.All(spline.Weights, weight => Assert.InRange(weight, 1, 1.6));

        int spans = (int)spline.Knots[^1];
        Point[] path = [.. Enumerable.Range(0, (64 * spans) + 1).Select(i => At(spline, i / 64.0))];
        Assert.Equal(edge.Length, path.Zip(path[1..], Distance).Sum(), (1e-4 * edge.Length) + (200 * Tolerance));
        foreach (Point point in Enumerable.Range(0, 12).Select(i => edge.PointAt(i / 11.0)))
        {
            double miss = Enumerable.Range(0, spans).Where(span => IsNear(spline, span, point)).Min(
                span => Miss(spline, span, point));
            Assert.InRange(miss, 0, spline.Degree == 3 ? Tolerance : rounding);
        }
    }

    /// <summary>A span lies within its control points.</summary>
    private static bool IsNear(Spline spline, int span, Point point)
    {
        Point[] controls = [.. spline.ControlPoints.Skip(span * spline.Degree).Take(spline.Degree + 1)];
        return Distance(point, controls[0]) <= controls.Max(control => Distance(control, controls[0])) + Tolerance;
    }

    /// <summary>The distance to a span, by ternary search.</summary>
    private static double Miss(Spline spline, int span, Point point)
    {
        (double low, double high) = (span, span + 1);
        for (int step = 0; step < 90; step++)
        {
            (double left, double right) = (((2 * low) + high) / 3, (low + (2 * high)) / 3);
            (low, high) = Distance(At(spline, left), point) < Distance(At(spline, right), point)
                ? (low, right)
                : (left, high);
        }

        return Distance(At(spline, low), point);
    }

    /// <summary>De Boor's algorithm, in homogeneous coordinates.</summary>
    private static Point At(Spline spline, double u)
    {
        int p = spline.Degree, k = p * (1 + (int)Math.Min(u, spline.Knots[^1] - 1));
        double weight = Blend(_ => 1);
        return new Point(Blend(point => point.X) / weight, Blend(point => point.Y) / weight);

        double Blend(Func<Point, double> axis)
        {
            double[] d = new double[p + 1];
            for (int j = 0; j <= p; j++)
            {
                d[j] = spline.Weights[j + k - p] * axis(spline.ControlPoints[j + k - p]);
            }

            for (int r = 1; r <= p; r++)
            {
                for (int j = p; j >= r; j--)
                {
                    (double from, double to) = (spline.Knots[j + k - p], spline.Knots[j + 1 + k - r]);
                    d[j] = double.Lerp(d[j - 1], d[j], (u - from) / (to - from));
                }
            }

            return d[p];
        }
    }

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);
}
