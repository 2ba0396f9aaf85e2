using ExactVoronoi.Numerics;
using ExactVoronoi.Shapes;
using ExactVoronoi.Subdivisions;
using ExactVoronoi.Tests.Numbers;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Bounds.Patch;
using Property = FsCheck.Property;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The filters of the diagram of shapes, on input that they only just may not drop.</summary>
public sealed class ShapeFilterProperties
{
    [Property(MaxTest = 500, Replay = "3,5")]
    public Property ASideMayTouchABoxWithACornerOnIt() => Any.ForAll(patch =>
    {
        Random random = patch.Seed.NewRandom();
        (Side side, RationalPoint start, RationalPoint end) = Piece(patch, random);
        RationalPoint point = start + (new Rational(random.Next(4), 3) * (end - start));
        (var x, var y) = (Bracket(Exact(point.X)), Bracket(Exact(point.Y)));
        double reach = patch.Size * random.Pick(0, 1, 1000) * random.NextDouble();
        Assert.True(side.MayTouch(new Box(x.Low, y.Low, x.High + reach, y.High + reach)));
        Assert.True(side.MayTouch(new Box(x.Low - reach, y.Low, x.High, y.High + reach)));
    });

    [Property(MaxTest = 500, Replay = "5,7")]
    public Property TheBorderOfASidesDomainMayMeetIt() => Any.ForAll(patch =>
    {
        Random random = patch.Seed.NewRandom();
        (Side side, RationalPoint start, RationalPoint end) = Piece(patch, random);
        var point = new LazyPoint(OnBorder(start, end, random));
        var region = new ConflictRegion(new RationalDirection(side.Line), isStraight: true, side, point);
        region.EndAt(point);
        Assert.True(region.Admits(side));
        Assert.False(region.Misses(side));
    });

    [Property(MaxTest = 500, Replay = "7,11")]
    public Property AConflictRegionHoldsTheFeaturesOnItsCircle() => Any.ForAll(patch =>
    {
        // The winner's distance is exact, and the other feature touches the circle with an end that is rounded.
        Random random = patch.Seed.NewRandom();
        (Point center, Point contact) = patch.NextPair(random);
        RationalPoint radius = (RationalPoint)contact - center;
        RationalPoint turned = (new Rational(3, 5) * radius) + (new Rational(4, 5) * Left(radius));
        (Node other, var point) = (NodeAt(center + turned), new LazyPoint(center));
        var region = new ConflictRegion(
            new RationalDirection(new SupportingLine(center, contact)), isStraight: true, NodeAt(contact), point);
        region.EndAt(point);
        Assert.True(region.Admits(other));
        Assert.False(region.Misses(other));
    });

    /// <summary>Many features are first cut down to a band.</summary>
    [Property(MaxTest = 200, Replay = "11,13")]
    public Property AShortCutKeepsTheNearestOfARing() => Input
        .Of(random => (Draw(random), random.Pick(3, 3, 60)))
        .ForAll((patch, count) =>
        {
            Random random = patch.Seed.NewRandom();
            Point center = patch.Next(random);
            AssertKeepsNearest([.. patch.Ring(random, center, count + 1).Select(site => (RationalPoint)site)], center);
        });

    [Property(MaxTest = 100, Replay = "13,17")]
    public Property AFarCutKeepsTheNearestOfATinyRow() => Any.ForAll(patch =>
    {
        Random random = patch.Seed.NewRandom();
        (Point origin, Point other) = patch.NextPair(random);
        RationalPoint along = (RationalPoint)other - origin;
        AssertKeepsNearest(
            Repeat(50, () => origin + (new Rational(random.Next(1000), 997) * along)),
            (origin + ((Rational)1e20 * Left(along))).ToPoint());
    });

    [Property(MaxTest = 500, Replay = "17,19")]
    public Property ADistanceFromASegmentIsEnclosed() => Any.ForAll(patch =>
    {
        Random random = patch.Seed.NewRandom();
        (Point from, Point to) = patch.NextPair(random);
        RationalPoint along = (RationalPoint)to - from;
        (Rational share, Rational height) = (new(random.Next(-1, 9), 7), random.Pick(0, 1e-15, 1e-8, 1, 1e9));
        Interval distance = ShapeSearch.Distance(from, to, (from + (share * along) + (height * Left(along))).ToPoint());
        Fixed beyond = Exact(share < 0 ? share : share > 1 ? share - 1 : 0);
        Fixed truth = Fixed.Hypot(beyond, Exact(height)) * Fixed.Hypot(Exact(along.X), Exact(along.Y));
        AssertWithin(truth, distance.Mid, distance.Radius);
    });

    [Property(MaxTest = 300, Replay = "19,23")]
    public Property ACrossingAtASmallAngleIsEnclosed() => Any.ForAll(patch =>
    {
        Random random = patch.Seed.NewRandom();
        ((Point a, Point b), (Point c, Point d)) = (patch.NextPair(random), patch.NextPair(random));
        RationalPoint along = (RationalPoint)b - a;
        Point rounded = (c + along + ((Rational)random.Pick(0, 1e-12, 1e-6, 1) * ((RationalPoint)d - c))).ToPoint();
        d = Site(rounded.X, rounded.Y);
        (Fixed x, Fixed y) = ((Fixed)d.X - c.X, (Fixed)d.Y - c.Y);
        Fixed turn = (Exact(along.X) * y) - (Exact(along.Y) * x);
        if (turn.Sign != 0)
        {
            (var first, var second) = (new SupportingLine(a, b), new SupportingLine(c, d));
            (first, second) = turn.Sign > 0 ? (first, second) : (second, first);
            LazyPoint point = VertexConstruction.Crossing(first, second).Construct()!;
            Fixed share = ((((Fixed)c.X - a.X) * y) - (((Fixed)c.Y - a.Y) * x)) / turn;
            foreach ((Interval atX, Interval atY) in new[] { (point.X, point.Y), point.Exact.Enclose() })
            {
                AssertWithin(a.X + (share * Exact(along.X)), atX.Mid, atX.Radius);
                AssertWithin(a.Y + (share * Exact(along.Y)), atY.Mid, atY.Radius);
            }
        }
    });

    [Theory]
    [InlineData(1e100)]
    [InlineData(1e200)]
    [InlineData(1e308)]
    public void TheNearestShapeIsFoundWhereSquaresOverflow(double far)
    {
        var search = new ShapeSearch(new ShapeSet(
            [Shape.Segment(new(0, 0), new(9, -9)), Shape.Segment(new(0, 1), new(9, -8))], CancellationToken.None));
        Assert.Equal([1], search.Nearest(new Point(far, far)).Rows);
        Assert.Equal([0], search.Nearest(new Point(-far, -far)).Rows);
    }

    private static RationalPoint Left(RationalPoint vector) => new(-vector.Y, vector.X);

    private static Node NodeAt(RationalPoint point) => new(0, point.ToPoint(), new LazyPoint(point));

    /// <summary>A part of a segment between two crossings, with its exact ends.</summary>
    private static (Side Side, RationalPoint Start, RationalPoint End) Piece(Patch patch, Random random)
    {
        (Point from, Point to) = patch.NextPair(random);
        RationalPoint At(int sevenths) => from + (new Rational(sevenths, 7) * ((RationalPoint)to - from));
        (RationalPoint start, RationalPoint end) = (At(random.Next(4)), At(random.Next(4, 8)));
        return (new Side(0, NodeAt(start), NodeAt(end), new SupportingLine(from, to)), start, end);
    }

    private static RationalPoint OnBorder(RationalPoint start, RationalPoint end, Random random) => random.Next(3) == 0
        ? start + (new Rational(1, 3) * (end - start))
        : random.Pick(start, end) + ((Rational)random.Pick(0, 1e-9, 1, 1e9) * Left(end - start));

    private static void AssertKeepsNearest(RationalPoint[] points, Point from)
    {
        Feature[] features = Array.ConvertAll(points, Feature (point) => NodeAt(point));
        var to = new Point(from.X, Math.BitIncrement(from.Y));
        var kept = new Feature[features.Length];
        int count = FeatureFilter.Apply(features, Axis.X, from, to, kept);
        int nearest = Enumerable.Range(0, points.Length).MinBy(i =>
        {
            (Fixed x, Fixed y) = (Exact(points[i].X) - from.X, Exact(points[i].Y) - from.Y);
            return ((x * x) + (y * y)).Scaled;
        });
        Assert.InRange(Array.IndexOf(kept, features[nearest]), 0, count - 1);
    }
}
