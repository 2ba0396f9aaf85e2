using ExactVoronoi.Arcs;
using ExactVoronoi.Tests.Numbers;

namespace ExactVoronoi.Tests.Measuring;

/// <summary>The promises about measures and arcs, as assertions.</summary>
internal static class Expect
{
    public static void Close(double expected, double actual) =>
        Assert.Equal(expected, actual, 1e-9 * Math.Abs(expected));

    public static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    /// <summary>
    /// Points are on the curve, and chords are within the tolerance of it. Returns the number of chords.
    /// </summary>
    public static int FaithfulArc(Diagram diagram, int index, double tolerance, int checks = 8)
    {
        (Edge edge, Arc arc) = (diagram.Edges[index], diagram.Evaluator.ArcOf(index));
        Assert.Equal((edge.Source.Position, edge.Target.Position), (arc.At(0), arc.At(1)));
        List<double> parameters = arc.Sample(tolerance);
        Assert.Equal((0, 1), (parameters[0], parameters[^1]));
        double rounding = 2e-14 * parameters.Select(arc.At).Max(point => Math.Abs(point.X) + Math.Abs(point.Y));
        foreach ((double from, double to) in parameters.Zip(parameters.Skip(1)))
        {
            Assert.True(from < to);
            (Point start, Point end) = (arc.At(from), arc.At(to));
            double stray =
                Enumerable.Range(1, 11).Max(i => ToSegment(arc.At(from + ((to - from) * i / 12)), start, end));
            Assert.InRange(stray, 0, tolerance + rounding);
        }

        var oracle = new CurveOracle(edge.Curve);
        foreach (double parameter in Enumerable.Range(1, checks - 1).Select(i => i / (double)checks))
        {
            Point point = arc.At(parameter);
            Assert.InRange(oracle.Distance(point.X, point.Y), 0, rounding);
        }

        Assert.All([0, 0.5, 1], parameter => Assert.Equal(1, Distance(default, arc.Tangent(parameter)), 1e-14));
        return parameters.Count - 1;
    }

    private static double ToSegment(Point point, Point from, Point to)
    {
        (double x, double y, double dx, double dy) = (point.X - from.X, point.Y - from.Y, to.X - from.X, to.Y - from.Y);
        double share = from == to ? 0 : Math.Clamp(((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
        return double.Hypot(x - (share * dx), y - (share * dy));
    }
}
