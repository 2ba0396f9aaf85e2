using System.Globalization;
using ExactVoronoi.Numerics;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using Nts = NetTopologySuite.Geometries;

namespace ExactVoronoi.Tests.Windows;

public class WindowTests
{
    private const string Square = "0 0,9 0,9 9,0 9";

    [Theory]
    [InlineData("0 0,0 9,9 9,9 9,9 0,0 0,0 0", 81, 4, 4)]
    [InlineData(Square + "|1 1,8 1,8 8,1 8;2 2,2 4,4 4,4 2", 36, 12, 12)]
    [InlineData(Square + "|3 0,4 2,2 2", 79, 7, 8)]
    [InlineData(Square + ";9 3,11 2,11 4", 83, 7, 8)]
    [InlineData(Square + ";9 9,10 9,10 10,9 10", 82, 7, 8)]
    [InlineData("0 0,3 0,2 2,4 2,3 0,9 0,9 9,0 9", 79, 7, 8)]
    [InlineData(Square + ";9 2,10 2,10 4,9 4,9 3", 83, 8, 8)]
    [InlineData(Square + "|1 1,8 1,8 8,1 8;1 1,8 1,8 8,1 8", 81, 4, 4)]
    public void ValidShapesGiveTheirAreaCornersAndWalls(string text, double area, int corners, int walls)
    {
        Window window = Window.FromPolygons(Parse(text));
        Assert.Equal((area, corners, walls), (window.Area, window.Corners.Count, window.Walls.Length));
    }

    [Theory]
    [InlineData("0 0,4 4,4 0,0 4", "polygon 1, ring 1 crosses itself at (2, 2)")]
    [InlineData("0 0,2 2,4 4,4 0,2 2,0 4", "polygon 1, ring 1 crosses itself or one of its holes between (2, 2)")]
    [InlineData("0 0,1 1,2 2", "polygon 1, ring 1 encloses no area where it runs along itself between (0, 0)")]
    [InlineData(Square + "|1 1,2 2,1 1", "polygon 1, ring 2 at (1, 1) has fewer than three")]
    [InlineData(Square + "|10 1,12 1,12 2", "polygon 1, ring 2 is a hole outside its shell")]
    [InlineData(Square + ";20 0,21 0,21 1|1 1,2 1,2 2", "polygon 2, ring 2 is a hole outside its shell")]
    [InlineData(Square + "|1 1,8 1,8 8,1 8|2 2,3 2,3 3", "ring 3 is a hole outside its shell or inside another hole")]
    [InlineData(Square + "|" + Square, "polygon 1, ring 2 encloses no area where it runs along polygon 1, ring 1")]
    [InlineData(Square + ";1 1,2 1,2 2", "polygon 2, ring 1 overlaps polygon 1, ring 1 between (1, 1) and (2, 1)")]
    [InlineData(Square + ";" + Square, "polygon 2, ring 1 overlaps polygon 1, ring 1")]
    [InlineData(Square + ";8 1,12 1,12 9", "polygon 2, ring 1 crosses polygon 1, ring 1 at (9, 1)")]
    [InlineData(Square + ";1 1,2 NaN,2 2", "polygon 2, ring 1, point 2 is (2, NaN)")]
    [InlineData("0 0,1e31 0,1 1", "polygon 1, ring 1, point 2 is (1E+31, 0)")]
    public void InvalidShapesAreRefusedWithThePlace(string text, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Window.FromPolygons(Parse(text))).Message);

    [Fact]
    public void EmptyWindowsAreRefused() => Assert.All<Func<Window>>(
        [
            () => Window.FromPolygons([]),
            () => Window.FromPolygons([[]]),
            () => Window.FromPolygons([[[]]]),
            () => Window.Rectangle(0.0, 0, 0, 1),
            () => Window.Rectangle(2.0, 2, 1, 1),
            () => Window.Rectangle(0, 0, double.NaN, 1),
            () => Window.DecimalRectangle(EDecimal.Zero, EDecimal.Zero, EDecimal.NaN, EDecimal.One),
            () => Window.Around([]),
        ],
        make => Assert.Throws<ArgumentException>(make));

    [Fact]
    public void DecimalsMeanWhatWasTyped()
    {
        (EDecimal, EDecimal)[] ring = [Decimals("0.1", "0.3"), Decimals("0.3", "0.3"), Decimals("0.3", "0.9")];
        RationalPoint onSlope = new(new Rational(1, 6), new Rational(1, 2)), up = new(0, Rational.PowerOfTen(-400));
        Window[] windows = [Window.FromDecimalPolygons([[ring]]), Window.FromPolygons([[PointSet.FromDecimals(ring)]])];
        Assert.All(windows, window =>
        {
            Assert.Equal((0.06, new Box(0.1, 0.3, 0.3, 0.9)), (window.Area, window.Bounds));
            Assert.True(window.Contains(onSlope));
            Assert.False(window.Contains(onSlope + up));

            // The double 0.3 is a little less than three tenths.
            Assert.True(window.Contains(new Point(0.3, 0.5)));
            Assert.False(window.Contains(new Point(0.2, 0.3)));
            Assert.False(window.Contains(new Point(double.NaN, double.MaxValue)));
        });
    }

    [Theory]
    [InlineData("3.21 4.5,97.3 60", -7, -5, 107, 70)]
    [InlineData("5 7", 4, 6, 6, 8)]
    [InlineData("0.25 2,0.5 2", 0.22, 1.97, 0.53, 2.03)]
    [InlineData("1e30 0", 9.999999999999e29, -1e17, 1e30, 1e17)]
    [InlineData("0 0,1e-50 0", -1e-49, -1e-49, 1.1e-49, 1e-49)]
    public void TheDefaultWindowHasRoundSides(string points, double minX, double minY, double maxX, double maxY) =>
        Assert.Equal(new Box(minX, minY, maxX, maxY), Window.Around(Parse(points)[0][0]).Bounds);

    /// <summary>Unions of lattice triangles have holes, islands, and rings that touch at corners and sides.</summary>
    [Property(MaxTest = 80, Replay = "3,3")]
    public Property ValidPolygonsAgreeWithNetTopologySuite() => Input
        .Of(random => (
            Enumerable.Range(0, 72).Where(i => i == 0 || random.Next(3) > 0)
                .Select(i => (X: i / 12, Y: i / 2 % 6, Part: i % 2)).ToArray(),
            Repeat(72, () => random.Next(2) == 0)))
        .Keeping((cells, _) => cells.Length > 0 && cells.Distinct().Count() == cells.Length)
        .ForAll((cells, reversed) =>
        {
            Point[] Triangle(int x, int y, int part) =>
                [new(x, y), new(x + 1, y + part), new(x + 1 - part, y + 1)];
            Point[][][] triangles = [.. cells.Select(cell => new[] { Triangle(cell.X, cell.Y, cell.Part) })];
            int rings = 0;
            Nts.Geometry union = new Nts.GeometryCollection([.. triangles.Select(ToNts)]).Union();
            Point[][][] merged = [.. Enumerable.Range(0, union.NumGeometries)
                .Select(i => (Nts.Polygon)union.GetGeometryN(i))
                .Select(polygon => polygon.Holes.Prepend(polygon.Shell)
                    .Select(ring => Scramble(ring, reversed.ElementAtOrDefault(rings++))).ToArray())];
            AssertSame(union, Window.FromPolygons(merged));
            AssertSame(union, Window.FromPolygons(triangles));
        });

    /// <summary>What is accepted beyond the OGC's rules must still have the area that its rings enclose.</summary>
    [Property(MaxTest = 1000, Replay = "4,3")]
    public Property RandomRingsAreAcceptedIfValidAndOnlyIfTheyBoundAnArea() => Input
        .Of<Point[][]>(random =>
        {
            Point[] ring = Repeat(random.Next(3, 6), () => new Point(random.Next(6), random.Next(6)));
            return random.Next(2) == 0 ? [ring] : [Parse("0 0,5 0,5 4,0 5")[0][0], ring];
        })
        .Keeping(rings => rings.Length > 0 && rings.All(ring => ring.Length >= 3))
        .ForAll(rings =>
        {
            Nts.Polygon polygon = ToNts(rings);
            if (Record.Exception(() => Window.FromPolygons([rings])) is { } refusal)
            {
                Assert.IsType<ArgumentException>(refusal);
                Assert.False(polygon.IsValid);
            }
            else
            {
                AssertSame(Nts.Utilities.GeometryFixer.Fix(polygon), Window.FromPolygons([rings]));
            }
        });

    /// <summary>Long spikes, whose boxes all overlap and which any line meets by the thousand.</summary>
    [Fact]
    public void AStarOfAHundredThousandCornersWorks()
    {
        const int Count = 100_000;
        static Point Polar(int i, double radius) =>
            new(radius * Math.Cos(Math.Tau * i / Count), radius * Math.Sin(Math.Tau * i / Count));
        Window star = Window.FromPolygons([[Enumerable.Range(0, Count).Select(i => Polar(i, i % 2 == 0 ? 100 : 1))]]);
        Assert.Equal(Count * 50 * Math.Sin(Math.Tau / Count), star.Area, 1e-6);
        Assert.DoesNotContain(Enumerable.Range(0, Count), i => star.Contains(Polar(i, 50)) != (i % 2 == 0));
    }

    private static void AssertSame(Nts.Geometry expected, Window window)
    {
        Assert.Equal(expected.Area, window.Area, 1e-12);
        Assert.Equal(expected.Length, window.Walls.Sum(wall =>
            double.Hypot(window.Corners[wall.From].X - window.Corners[wall.To].X,
                window.Corners[wall.From].Y - window.Corners[wall.To].Y)), 1e-9);
        var locator = new NetTopologySuite.Algorithm.Locate.IndexedPointInAreaLocator(expected);
        for (int i = 0; i < 15 * 15; i++)
        {
            var point = new Point((i / 15 * 0.5) - 0.5, (i % 15 * 0.5) - 0.5);
            Assert.Equal(locator.Locate(new(point.X, point.Y)) != Nts.Location.Exterior, window.Contains(point));
        }
    }

    /// <summary>Drops the corners on straight stretches, so that other rings touch inside a side.</summary>
    private static Point[] Scramble(Nts.LineString ring, bool isReversed)
    {
        Nts.Coordinate[] all = ring.Coordinates[1..];
        Point[] corners = [.. all
            .Where((p, i) => Nts.Triangle.Area(all[i == 0 ? ^1 : i - 1], p, all[(i + 1) % all.Length]) > 0)
            .Select(p => new Point(p.X, p.Y))];
        return isReversed ? [.. Enumerable.Reverse(corners)] : corners;
    }

    private static Nts.Polygon ToNts(Point[][] polygon)
    {
        Nts.LinearRing[] rings = [.. polygon.Select(
            ring => new Nts.LinearRing([.. ring.Append(ring[0]).Select(p => new Nts.Coordinate(p.X, p.Y))]))];
        return new Nts.Polygon(rings[0], rings[1..]);
    }

    private static (EDecimal, EDecimal) Decimals(string x, string y) =>
        (EDecimal.FromString(x), EDecimal.FromString(y));

    /// <summary>Polygons are parted by ";", rings by "|" and points by ",".</summary>
    private static Point[][][] Parse(string text) => Array.ConvertAll(text.Split(';'), polygon =>
        Array.ConvertAll(polygon.Split('|'), ring => Array.ConvertAll(ring.Split(','), ParsePoint)));

    private static Point ParsePoint(string text)
    {
        double[] parts = [.. text.Split(' ').Select(part => double.Parse(part, CultureInfo.InvariantCulture))];
        return new Point(parts[0], parts[1]);
    }
}
