using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Measuring;

public class PolygonMeasureTests
{
    [Property(MaxTest = 200, Replay = "1,3")]
    public Property ATriangleOfAnySizeAndThinnessHasItsAreaCorrectlyRounded() => Input
        .Of(random => (ThinTriangle(random), random.Next(4)))
        .Keeping((corners, _) => corners is [var a, var b, var c] && (b - a).Cross(c - a).Sign > 0)
        .ForAll((corners, places) =>
        {
            Region region = Figure.Polygon(corners).ToDiagram(places).Regions[0];

            Fixed unit = 1 / (Fixed)Math.Pow(10, places);
            Fixed[] x = [.. corners.Select(corner => Fixed.Of(corner.X.ToERational()) * unit)];
            Fixed[] y = [.. corners.Select(corner => Fixed.Of(corner.Y.ToERational()) * unit)];
            Assert.Equal(
                ((((x[1] - x[0]) * (y[2] - y[0])) - ((y[1] - y[0]) * (x[2] - x[0]))) / 2).ToDouble(), region.Area);
            double perimeter =
                Enumerable.Range(0, 3).Sum(i => Fixed.Hypot(x[i] - x[(i + 1) % 3], y[i] - y[(i + 1) % 3]).ToDouble());
            Expect.Close(perimeter, region.Perimeter);
            Point centroid = new(((x[0] + x[1] + x[2]) / 3).ToDouble(), ((y[0] + y[1] + y[2]) / 3).ToDouble());
            Assert.InRange(
                Expect.Distance(centroid, region.Centroid),
                0,
                (1e-10 * perimeter) + (3e-16 * (centroid.X + centroid.Y)));
        });

    [Fact]
    public void AnAreaBetweenTwoDoublesRoundsToEven()
    {
        Rational width = ((Rational)1 + Math.ScaleB(3, -53)) / 3;
        Diagram diagram = Figure.Polygon(new(0, 0), new(width, 0), new(width, 3), new(0, 3)).ToDiagram();
        Assert.Equal(1 + Math.ScaleB(1, -51), diagram.Faces[0].Area);
    }

    [Fact]
    public void AnEdgeShorterThanRoundingHasItsLengthAndDirection()
    {
        RationalPoint start = new Point(1, 1), step = new(3, 4);
        Edge edge = Figure.Polygon(start, start + (Rational.PowerOfTen(-30) * step), new(0, 1)).ToDiagram().Edges[0];
        Expect.Close(5e-30, edge.Length);
        Assert.Equal((new Point(1, 1), new Point(0.6, 0.8)), (edge.PointAt(0.3), edge.TangentAt(0.3)));
    }

    private static RationalPoint[] ThinTriangle(Random random)
    {
        Rational Any(int digits) =>
            new Rational(random.Next(1, 1000), random.Next(1, 1000)) * Rational.PowerOfTen(digits);
        int size = -random.Next(2) * random.Next(40), thinness = -random.Next(2) * random.Next(40);
        RationalPoint a = new(Any(6), Any(6)), side = new(Any(size), Any(size));
        return [a, a + side, a + (Any(0) * side) + new RationalPoint(0, Any(size + thinness))];
    }
}
