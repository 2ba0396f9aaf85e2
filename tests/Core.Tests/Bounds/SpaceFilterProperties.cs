using ExactVoronoi.Numerics;
using ExactVoronoi.Space;
using ExactVoronoi.Tests.Space;
using ExactVoronoi.Tests.Straight;
using FsCheck.Xunit;
using PeterO.Numbers;
using Property = FsCheck.Property;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The floating-point bounds of cells in space, against fractions.</summary>
public sealed class SpaceFilterProperties
{
    private static readonly Fraction Roundoff = Of(Interval.Roundoff);

    /// <summary>Sites near a tilted plane or line, whose bisectors meet at small angles.</summary>
    private static Input<SpaceScene> Scenes => Input.Of(random =>
    {
        double size = Math.ScaleB(1, random.Pick(-150, 97, random.Next(-150, 98)));
        double Spread() => Math.ScaleB(1, -random.Pick(0, 10, 25, 50));
        (double width, double height) = (Spread(), Spread());
        Point3 Next()
        {
            (double s, double t) = (0.1 + random.NextDouble(), width * random.NextDouble());
            double z = (0.6 * s) + (0.1 * t) + (height * random.NextDouble());
            return new(size * s, size * ((0.3 * s) + t), size * z);
        }

        return new SpaceScene(Repeat(4, Next), default, new(size, size, size), (PeriodicAxes)random.Next(8), default);
    });

    [Property(MaxTest = 12, Replay = "3,5")]
    public Property PlanesAndVerticesAreWithinTheirErrors() => Scenes.ForAll(scene =>
    {
        var frame = new SpaceFrame(scene.Sites, scene.Window);
        var oracle = new CellOracle(scene.Sites, scene.Window);
        Fraction scale = Of(frame.Scale);
        CellBuilder.Visit(frame, new BuildOptions { Threads = 1 }, (shape, _) =>
        {
            (Vec Normal, Fraction Level)[] planes = [.. Enumerable.Range(0, shape.PlaneCount)
                .Select(plane => CheckPlane(shape.Plane(plane), oracle, shape.Site, scale))];
            foreach (int vertex in Vertices(shape))
            {
                (Vec Normal, Fraction Level) Plane(int k) => planes[shape.PlaneOf(vertex, k)];
                var (a, b, c) = (Plane(0), Plane(1), Plane(2));
                Vec truth = (Fraction)1 / a.Normal.Dot(b.Normal.Cross(c.Normal)) * ((a.Level * b.Normal.Cross(c.Normal))
                    + (b.Level * c.Normal.Cross(a.Normal)) + (c.Level * a.Normal.Cross(b.Normal)));
                CheckVertex(shape, vertex, truth);
            }
        });
    });

    /// <summary>A site on the sphere about a vertex, to rounding, is the one that a filter could misjudge.</summary>
    [Property(MaxTest = 300, Replay = "5,7")]
    public Property NoFilterMissesASiteThatCutsOffAVertex() => Patch.Any.ForAll(patch =>
    {
        Random random = patch.Seed.NewRandom();
        double Next() => Math.ScaleB(random.NextDouble() - 0.4, patch.Scale / 2) * Math.PI;
        (Point3 vertex, Point3 away) = (new(Next(), Next(), Next()), new(Next(), Next(), Next()));
        double stretch = 2 * ((vertex.X * away.X) + (vertex.Y * away.Y) + (vertex.Z * away.Z))
            / ((away.X * away.X) + (away.Y * away.Y) + (away.Z * away.Z));
        Point3 site = random.Next(4) == 0
            ? new(Math.BitDecrement(2 * vertex.X), 2 * vertex.Y, 2 * vertex.Z)
            : new(stretch * away.X, stretch * away.Y, stretch * away.Z);
        (var filter, var plane, int[] found) =
            (new VertexFilter(), HalfSpace.Bisector(default, site.X, site.Y, site.Z), new int[4]);
        filter.Grow();
        filter.Put(0, vertex);

        int side = (Of(site).Dot(Of(vertex)) - (Of(site).Dot(Of(site)) / 2)).Sign;
        int judged = filter.FindNotInside(plane, found) == 0 ? -1 : found[0] >= 0 ? 1 : side;
        Assert.Equal(side, judged);
        Assert.True(side <= 0 || (filter.MayBeCutFrom(site, site) && 2 * plane.Level <= filter.SquaredReach()));
    });

    /// <summary>The middle one of three sites on a tilted line has a thin slab, whose tetrahedra are flat.</summary>
    [Property(MaxTest = 12, Replay = "7,11")]
    public Property AThinCellHasItsVolumeAndCentroid() => Input
        .Of(random =>
        {
            double size = Math.ScaleB(1, random.Pick(-20, 97, random.Next(-20, 98)));
            double step = size * Math.ScaleB(1, -random.Pick(5, 15, 30, 60, 90, 130));
            (double y, double z) = (random.NextDouble(), random.NextDouble());
            Point3 Site(int i) => new(step * i, step * y * i, step * z * i);
            return new SpaceScene(
                [Site(1), Site(2), Site(4)], new(-size, -size, -size), new(size, 2 * size, size), default, default);
        })
        .ForAll(scene => new CellOracle(scene.Sites, scene.Window).Check(Voronoi.Nearest3(scene.Sites, scene.Window)));

    private static IEnumerable<int> Vertices(Polyhedron shape) =>
        Enumerable.Range(0, shape.Vertices.Slots).Where(slot => !shape.Vertices.IsVacant(slot));

    private static (Vec Normal, Fraction Level) CheckPlane(HalfSpace plane, CellOracle oracle, int site, Fraction scale)
    {
        (Vec normal, Fraction level) = oracle.Plane(site, plane.Beyond);
        (normal, level) = plane.Beyond.IsWall ? (normal, scale * level) : (scale * normal, scale * scale * level);
        Vec approx = Of(new Point3(plane.X, plane.Y, plane.Z));
        for (int axis = 0; axis < 3; axis++)
        {
            AssertWithin(normal[axis] - approx[axis], 2 * Roundoff * Abs(normal[axis]));
        }

        AssertWithin(level - Of(plane.Level), 7 * Roundoff * Abs(level));
        return (normal, level);
    }

    private static void CheckVertex(Polyhedron shape, int vertex, Vec truth)
    {
        (Vec approx, Vec located) = (Of(shape.Vertices[vertex]), Of(shape.Predicates.Locate(shape, vertex)));
        Fraction largest = Enumerable.Range(0, 3).Max(axis => Abs(approx[axis]));
        SpaceVector<DoubleDoubleInterval> enclosure = shape.Predicates.Enclose(shape, vertex);
        for (int axis = 0; axis < 3; axis++)
        {
            AssertWithin(truth[axis] - approx[axis], Of(shape.Vertices.ErrorOf(vertex)) - (28 * Roundoff * largest));
            AssertWithin(truth[axis] - located[axis], 4 * Roundoff * largest);
            if (double.IsFinite(enclosure[axis].ToInterval().Radius))
            {
                // Less its own value, the enclosure is its radius around zero.
                Dyadic value = enclosure[axis].Value;
                Interval rest = (enclosure[axis] - DoubleDoubleInterval.From(value)).ToInterval();
                AssertWithin(truth[axis] - Of(value) - Of(rest.Mid), Of(rest.Radius));
            }
        }
    }

    private static void AssertWithin(Fraction difference, Fraction error) =>
        Assert.True(Abs(difference).CompareTo(error) <= 0);

    private static Fraction Abs(Fraction value) => value.Sign * value;

    private static Fraction Of(double value) => ERational.FromDouble(value);

    private static Fraction Of(Dyadic value) => new(((Rational)value).Numerator, ((Rational)value).Denominator);

    private static Vec Of(Point3 point) => new(Of(point.X), Of(point.Y), Of(point.Z));
}
