using System.Numerics;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Circles;
using ExactVoronoi.Tests.Metrics;
using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Shapes;
using ExactVoronoi.Tests.Space;
using ExactVoronoi.Tests.Straight;
using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Shrinking;

/// <summary>False claims end at minimal inputs, and the library takes every input on the way.</summary>
public sealed class ShrinkerTests
{
    private const string UnitBox = "[[[new(0, 0), new(1, 0), new(1, 1), new(0, 1)]]]";

    private static readonly BuildOptions OneThread = new() { Threads = 1 };

    [Fact]
    public void NumbersEndAtTheLeastThatFail()
    {
        AssertShrinksTo("1000", Input.Of(random => random.Next()), number => number < 1000);
        AssertShrinksTo("-3", Input.Of(random => -100 * random.NextDouble()), number => number > -2.5);
        AssertShrinksTo("0.3", Input.Given(0.31415926), number => number is < 0.25 or > 0.35);
        AssertShrinksTo("new Dyadic(-1, 0)", Input.Of(random => random.Dyadic()), number => number.Sign > 0);
    }

    [Fact]
    public void APremiseHoldsToTheEnd() =>
        AssertShrinksTo("7", Input.Given(900).Keeping(number => number >= 7), _ => false);

    [Fact]
    public void AGeneratorMayNotBreakThePremise() => Assert.Contains(
        "breaks the premise with 3",
        Assert.ThrowsAny<Exception>(() => Input.Given(3).Keeping(number => number > 3).Check(_ => { })).ToString());

    [Fact]
    public void ATourWithThreeStopsEndsAtThreeSitesAtTheOrigin() => AssertShrinksTo(
        $"new Scenario([new(0, 0), new(0, 0), new(0, 0)], 3, null, false, false, {UnitBox})",
        Input.Of(random => Scenario.Of(Layout.Random, random.Next())),
        scenario => scenario.Stops < 3);

    [Fact]
    public void ADiagramWithAnEdgeEndsAtTwoSites()
    {
        static bool HasOneFace(Scene scene) => Voronoi.Nearest(scene.Sites, Window.Plane).Faces.Count == 1;
        AssertShrinksTo(
            $"new Scene([(new(0, 0), 0), (new(0, 1), 0)], {UnitBox}, (0, 1), (false, false), (1, 1), false)",
            Scene.Any(25),
            HasOneFace);
    }

    [Fact]
    public void AWindowKeepsOnlyTheHoleThatItNeeds()
    {
        Point[][][] islands =
        [
            [ShapeScene.Rectangle(20, 20, 30, 30)],
            [ShapeScene.Rectangle(0, 0, 9.5, 9.5), ShapeScene.Rectangle(1, 1, 2, 2), ShapeScene.Rectangle(3, 3, 4, 4)],
        ];
        Point[][] rings = Assert.Single(Shrunk(Input.Given(islands), window => window.All(each => each.Length == 1)));
        Assert.Equal([3, 3], rings.Select(ring => ring.Length));
        Assert.All(rings.SelectMany(ring => ring), corner => Assert.Equal(0, (corner.X % 1) + (corner.Y % 1)));
    }

    [Fact]
    public void MetricsCirclesShapesAndCellsEndAtTheirSimplest()
    {
        AssertShrinksTo("new MetricSpec([0, 90], [])", Input.Given(MetricSpec.FromAngles(10, 37.5, 101)), _ => false);
        AssertShrinksTo(
            $"new CircleScene([(0, 0, 1)], false, {UnitBox})",
            Input.Of(random => CircleScene.Of(CircleLayout.Nested, random.Next())),
            scene => scene.Circles.All(circle => circle.Radius == 0));
        AssertShrinksTo(
            $"new ShapeScene([new ShapeSpec([], [[new(0, 0)]], [])], {UnitBox}, false)",
            Input.Given(ShapeScene.Of(ShapeLayout.Random, 8, 20)),
            scene => scene.Shapes.All(shape => shape.Polylines.Count == 0));
        AssertShrinksTo(
            "new SpaceScene([new(0, 0, 0)], new(0, 0, 0), new(1, 1, 1), PeriodicAxes.None, (false, false))",
            Input.Given(SpaceScene.Of("decimals", 1, 10)),
            _ => false);
    }

    [Fact]
    public void EveryCandidateIsTakenByTheLibrary()
    {
        static void Locate(IEnumerable<Point> sites, Model model) => Voronoi.Locate(sites, model, [default], OneThread);
        Walk(seed => Scenario.Of((Layout)(3 * seed), seed), tours =>
        {
            Locate(tours.Sites, tours.Model);
            Assert.Equal(tours.Stops, tours.Classes?.Distinct().Count() ?? tours.Stops);
            Assert.True(tours.Window.Area > 0);
        });
        Walk(seed => Scene.Draw(new Random(seed), 6), scene =>
        {
            Array.ForEach(Scene.Kinds, kind => Locate(scene.Sites, scene.Model(kind)));
            Assert.True(scene.Window.Area > 0);
        });
        Walk(seed => MetricSpec.Draw(new Random(seed)), spec => Assert.False(spec.Metric.IsEuclidean));
        Walk(seed => CircleScene.Of((CircleLayout)seed, seed, 4), scene => Locate(scene.Centers, scene.Model));
        Walk(
            seed => ShapeScene.Of((ShapeLayout)(9 - seed), seed, 3),
            scene => Voronoi.LocateNearestShape(scene.Shapes, scene.Window.Corners, OneThread));
        Walk(
            seed => SpaceScene.Of(SpaceScene.Layouts[seed], seed, 3),
            scene => Voronoi.Nearest3(scene.Sites, scene.Window, OneThread));
        Walk(seed => new Random(seed).Rational(), number => Assert.Equal(1, number / number));
    }

    [Fact]
    public void ALiteralIsItsOwnSourceCode()
    {
        (double[], BigInteger, string, PeriodicAxes, Rational?) value = (
            [0.30000000000000004, -0.0, 5E-324, 9007199254740992d],
            BigInteger.Parse("18446744073709551616", null),
            "a\u0022\u000A",
            PeriodicAxes.X | PeriodicAxes.Z,
            new Rational(-1, 3));
        Assert.Equal(
            """([0.30000000000000004, -0.0, 5E-324, 9007199254740992d], """ +
            """BigInteger.Parse("18446744073709551616", null), "a\u0022\u000A", """ +
            "PeriodicAxes.X | PeriodicAxes.Z, new Rational(-1, 3))",
            Literal.Of(value));
    }

    private static void AssertShrinksTo<T>(string literal, Input<T> inputs, Func<T, bool> claim) =>
        Assert.Equal(literal, Literal.Of(Shrunk(inputs, claim)));

    /// <summary>The last input for which a claim fails, which FsCheck must print in full.</summary>
    private static T Shrunk<T>(Input<T> inputs, Func<T, bool> claim)
    {
        T last = default!;
        void Test(T input)
        {
            last = claim(input) ? last : input;
            Assert.True(claim(input));
        }

        string report = Assert.ThrowsAny<Exception>(() => inputs.Check(Test, count: 100)).Message;
        Assert.Contains(Literal.Of(last), report);
        return last;
    }

    /// <summary>Checks all candidates at each step of random walks, which must come to an end.</summary>
    private static void Walk<T>(Func<int, T> start, Action<T> check)
    {
        var random = new Random(1);
        int seen = 0;
        for (int seed = 0; seed < 4; seed++)
        {
            T[] candidates = [start(seed)];
            for (int steps = 0; candidates.Length > 0; steps++)
            {
                Assert.InRange(steps, 0, 500);
                Array.ForEach(candidates, check);
                seen += candidates.Length;
                candidates = [.. Shrinker.Candidates(candidates[random.Next(Math.Min(candidates.Length, 3))])];
            }
        }

        Assert.True(seen > 10);
    }
}
