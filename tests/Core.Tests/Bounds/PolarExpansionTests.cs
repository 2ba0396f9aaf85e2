using System.Numerics;
using ExactVoronoi.Algebra;
using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;
using ExactVoronoi.Tests.Measuring;
using ExactVoronoi.Tests.Numbers;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Bounds.Oracle;
using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>
/// What is proved around a point where routes tie, the numbers that it is proved with, and the errors of conics' areas,
/// against 640 binary places.
/// </summary>
public sealed class PolarExpansionTests
{
    private const int Samples = 32;

    private static readonly double[] Shares = [1, 0.6, 0.3, 0.1, 1e-2, 1e-3, 1e-6];

    /// <summary>What the foci are drawn to give. Some draws give a neighboring kind.</summary>
    public enum Kind
    {
        Smooth,
        Corner,
        Cusp,
        Saddle,
        Collinear,
        Definite,
    }

    public static TheoryData<Kind> Kinds => [.. Enum.GetValues<Kind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheSignChangesOnTheBranchesAndNowhereElse(Kind kind) =>
        Input.Of(random => Tie.Draw(random, kind)).Check(tie => CheckCircles(tie, 1), count: 30);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AnotherFunctionKeepsItsSignAlongABranchOrAWall(Kind kind) => Input
        .Of(random => Tie.Draw(random, kind) is var tie && kind == Kind.Saddle ? tie with { Scale = 0 } : tie)
        .Check(tie => CheckContacts(tie, 1), count: kind == Kind.Saddle ? 8 : 20);

    [Theory]
    [InlineData(Kind.Smooth, 1, 2, false)]
    [InlineData(Kind.Corner, 1, 2, false)]
    [InlineData(Kind.Cusp, 1, 2, true)]
    [InlineData(Kind.Saddle, 2, 4, false)]
    [InlineData(Kind.Saddle, 2, 0, false)]
    [InlineData(Kind.Collinear, 2, 0, false)]
    [InlineData(Kind.Collinear, 3, 2, false)]
    [InlineData(Kind.Definite, 1, 0, false)]
    public void EveryShapeIsDrawn(Kind kind, int order, int branches, bool isCusp) => Assert.Contains(
        (order, branches, isCusp),
        Ties(kind).Select(tie => tie.Expand().Own).Select(own => (own.Order, own.Branches.Count, own.IsCusp)));

    [Theory]
    [InlineData(Kind.Smooth)]
    [InlineData(Kind.Corner)]
    [InlineData(Kind.Cusp)]
    [InlineData(Kind.Saddle)]
    [InlineData(Kind.Collinear)]
    public void AnExpansionFailsFarBeyondItsRadius(Kind kind) =>
        Assert.Contains(Ties(kind), tie => Fails(() => CheckCircles(tie, 256)));

    [Fact]
    public void AContactFailsFarBeyondItsRadius() =>
        Assert.Contains(Ties(Kind.Smooth), tie => Fails(() => CheckContacts(tie, 1 << 16)));

    [Property(MaxTest = 150, Replay = "101,103")]
    public Property NestedRootsKeepTheirSignAndDigitsUnderCancellation() => Input
        .Of(random => (
            Scale: DrawScale(random),
            Levels: Repeat(random.Next(1, 4), () => (random.Next(1, 10), random.Next(-9, 10), random.Next(4) == 0)),
            Cancelled: random.Next(250),
            Bits: random.Next(200)))
        .ForAll((scale, levels, cancelled, bits) =>
        {
            // Each level adds a multiple of the root of x² + n to x. Without the n, the root depends on those below.
            (Exact value, Fixed truth, int level) = (Exact.One, 1, 0);
            foreach ((int addend, int factor, bool isDependent) in levels)
            {
                double n = isDependent ? 0 : addend;
                if (Sign((truth * truth) + n) > 0)
                {
                    value += (Surd)(double)factor * ((value * value) + (Surd)n).Root(++level);
                    truth += factor * ((truth * truth) + n).Sqrt();
                }
            }

            BigInteger leading = (truth + Math.ScaleB(1, -500)).Scaled >> (640 - cancelled);
            value = (Surd)Math.ScaleB(1, scale) * (value - (Surd)new Rational(leading, BigInteger.One << cancelled));
            truth -= new Fixed(leading << (640 - cancelled));
            Assert.Equal(Sign(truth), value.Sign);
            Dyadic near = value.Approximate(bits);
            Assert.Equal(Sign(truth), near.Sign);
            AssertAtMost(
                Abs(new Fixed(near.Mantissa << (640 + near.Exponent - scale)) - truth),
                Abs(truth) * Math.ScaleB(1, -bits));
        });

    [Property(MaxTest = 150, Replay = "103,107")]
    public Property AHyperbolicSegmentIsWithinItsAreaError() => Input.Of(Segment.Draw).ForAll(segment =>
    {
        // The semi-axes are a = 1 - m² and b = 2 m, and the hyperbolic angle is the logarithm of t.
        Rational m = segment.Shape, a = 1 - (m * m), b = 2 * m, c = 1 + (m * m);
        RationalPoint On(Rational t) => segment.Place(a * (t + (1 / t)) / 2, b * (t - (1 / t)) / 2);
        var curve = new Hyperbola(
            segment.Place(c, 0), segment.Place(-c, 0), RootSum.From(-2 * a * Math.ScaleB(1, segment.Scale)));
        Fixed ratio = 1 + (Fixed)segment.Step, shape = segment.Shape;
        Fixed area = (1 - (shape * shape)) * shape * (((ratio - (1 / ratio)) / 2) - ratio.Log());
        segment.Check(curve, On(segment.From * (1 + (Rational)segment.Step)), On(segment.From), area);
    });

    [Property(MaxTest = 150, Replay = "107,109")]
    public Property AParabolicSegmentIsWithinItsAreaError() => Input.Of(Segment.Draw).ForAll(segment =>
    {
        Rational p = segment.Shape, from = (Rational)segment.From - 1;
        RationalPoint On(Rational x) => segment.Place(x, x * x / (2 * p));
        var curve = new Parabola(
            segment.Place(0, p / 2), Line.Through(segment.Place(0, -p / 2), segment.Place(1, -p / 2)));
        Fixed width = segment.Step;
        segment.Check(curve, On(from), On(from + segment.Step), width * width * width / 12 / segment.Shape);
    });

    private static IEnumerable<Tie> Ties(Kind kind) =>
        Enumerable.Range(0, 200).Select(seed => Tie.Draw(new Random(seed), kind));

    private static bool Fails(Action check) => Record.Exception(check) is Xunit.Sdk.XunitException;

    private static void CheckCircles(Tie tie, double factor)
    {
        PolarExpansion expansion = tie.Expand().Own;
        Assert.InRange(expansion.Radius, double.Epsilon, expansion.Clearance);
        static double Normal(double angle) => angle - (Math.Tau * Math.Floor(angle / Math.Tau));
        static double AngleOf(Branch branch, double slope) =>
            Normal(Math.Atan2(branch.ApproxDirection.Y, branch.ApproxDirection.X) + Math.Atan(slope));
        static double Within(Branch branch, int eighths) =>
            AngleOf(branch, branch.Wedge.Low + ((branch.Wedge.High - branch.Wedge.Low) * eighths / 8));
        static bool Holds(Branch branch, double angle) =>
            Normal(angle - Within(branch, 0)) <= Normal(Within(branch, 8) - Within(branch, 0));
        double[] angles =
        [
            .. Enumerable.Range(0, Samples).Select(i => Math.Tau * (i + 0.3) / Samples)
                .Concat(expansion.Branches.SelectMany(branch => Enumerable.Range(0, 9).Select(i => Within(branch, i))))
                .Order(),
        ];
        foreach (double share in (double[])[1, 0.3, 1e-6])
        {
            Fixed radius = Math.ScaleB(factor * share * expansion.Radius, -tie.Scale);
            int SignAt(double angle) => Sign(tie.Less(tie.Second, radius * Math.Cos(angle), radius * Math.Sin(angle)));
            (double Angle, int Sign)[] signs =
                [.. angles.Select(angle => (Angle: angle, Sign: SignAt(angle))).Where(sample => sample.Sign != 0)];
            var changes = signs.Zip([.. signs[1..], signs[0]]).Where(step => step.First.Sign != step.Second.Sign);
            Assert.Equal(expansion.Branches.Count, changes.Count());
            Assert.All(expansion.Branches, branch => Assert.Single(changes, step =>
                step.Second.Sign == branch.Rise && Holds(branch, step.First.Angle) &&
                Holds(branch, step.Second.Angle)));
            Assert.Equal(expansion.Branches is [] ? signs[0].Sign : 0, expansion.Sign);
        }
    }

    private static void CheckContacts(Tie tie, double factor)
    {
        (PolarExpansion own, PolarExpansion other) = tie.Expand();
        void AssertOneSign(double free, double limit, Func<Fixed, (Fixed X, Fixed Y)> pointAt)
        {
            double radius = Math.ScaleB(Math.Min(factor * free, limit), -tie.Scale);
            int[] signs =
            [
                .. Shares.Select(share => pointAt(share * (free > 0 ? radius : 1e-6)))
                    .Select(point => Sign(tie.Less(tie.Third, point.X, point.Y))),
            ];

            // The radius is infinite on a common straight branch, and zero on a common curved one.
            Assert.Equal(free is 0 or double.PositiveInfinity, Assert.Single(signs.Distinct()) == 0);
        }

        foreach (Branch branch in own.IsCusp ? [] : own.Branches)
        {
            double free = new BranchContact(own, branch).RadiusFreeOf(other);
            AssertOneSign(free, own.Radius, radius => tie.OnBranch(branch, radius));
        }

        foreach ((int x, int y) in tie.First.Concat(tie.Second).Where(end => end != (0, 0)).Distinct())
        {
            ExactVector ray = (RationalPoint)new Point(-x, -y);
            double free = new BranchContact(ray.Unit(Tie.FreeLevel)).RadiusFreeOf(other);
            Fixed length = Fixed.Hypot(x, y);
            AssertOneSign(free, other.Clearance / 4, radius => (radius * -x / length, radius * -y / length));
        }
    }

    /// <summary>The ends of three routes that tie at the origin.</summary>
    /// <param name="Scale">The power of two that all coordinates are multiplied by.</param>
    /// <param name="IsNested">Whether each distance of the first route is a root of its own level.</param>
    /// <param name="First">The route from whose cost the others are subtracted.</param>
    /// <param name="Second">The route that gives the expansion under test.</param>
    /// <param name="Third">The route that gives the other function.</param>
    private sealed record Tie(
        int Scale, bool IsNested, (int X, int Y)[] First, (int X, int Y)[] Second, (int X, int Y)[] Third) : IShrinkable
    {
        public const int FreeLevel = 3;

        public bool IsValid => First.Length > 0 && Second.Length == First.Length && Third.Length == First.Length &&
            !First.Order().SequenceEqual(Second.Order()) && !First.Order().SequenceEqual(Third.Order());

        public static Tie Draw(Random random, Kind kind)
        {
            (int X, int Y) Any() => (random.Next(-4, 5), random.Next(-4, 5));
            (int X, int Y) Times(int factor, (int X, int Y) end) => (factor * end.X, factor * end.Y);
            (int X, int Y) Along((int X, int Y) end) => Times(random.Next(1, 6), end);
            (int X, int Y) Against((int X, int Y) end) => Times(-1, Along(end));
            (int X, int Y) Beside((int X, int Y) end) => Times(random.Next(20, 400), end) is var far
                ? (far.X + random.Next(-1, 2), far.Y + random.Next(-1, 2))
                : default;
            (var p, var q, bool either) = (Any(), Any(), random.Next(2) == 0);

            // In the fixed lists the reciprocals of the distances add up alike, so the second order cancels.
            (int X, int Y)[] ends = kind switch
            {
                Kind.Smooth => either ? [p, q, Any(), Any()] : [p, q],
                Kind.Corner => [default, p, q, Any()],
                Kind.Cusp when either => [default, Along(p), Along(q), Against(q)],
                Kind.Cusp => [default, Along(q), Along(q), Along(p)],
                Kind.Saddle when either => [Along(p), Along(q), Along(p), Along(q)],
                Kind.Saddle => [Along(p), Against(p), Along(q), Against(q)],
                Kind.Collinear when either => Repeat(random.Pick(2, 4), () => Times(random.Next(-1, 6), p)),
                Kind.Collinear =>
                    [.. random.Pick<int[]>([3, 6, 4, 4], [2, -6, 3, -3], [2, 12, 3, 4]).Select(n => Times(n, p))],
                _ => either ? [default, default, p, q] : [default, Along(p), Along(p), q],
            };
            ((int X, int Y)[] first, (int X, int Y)[] second) = (ends[..(ends.Length / 2)], ends[(ends.Length / 2)..]);
            (first, second) = random.Next(2) == 0 ? (first, second) : (second, first);

            // Ends in the second route's directions give tangent branches. Those beside them give a crossing nearby.
            var third = random.Pick<Func<(int X, int Y), (int X, int Y)>>(_ => Any(), Along, Along, Beside);

            // Nested roots and extreme scales make the exact numbers long, most of all at a saddle.
            bool isNested = random.Next(4) == 0 && kind != Kind.Saddle;
            int scale = random.Next(kind == Kind.Saddle ? 8 : 2) == 0 && !isNested ? DrawScale(random) : 0;
            var tie = new Tie(scale, isNested, first, second, [.. second.Select(third)]);
            return tie.IsValid ? tie : Draw(random, kind);
        }

        public (PolarExpansion Own, PolarExpansion Other) Expand()
        {
            RationalPoint Vector((int X, int Y) end) =>
                new Point(Math.ScaleB(-end.X, Scale), Math.ScaleB(-end.Y, Scale));
            RootSum Length((int X, int Y) end) => Vector(end).DistanceTo(default(Point));
            var basis = RootBasis.Of(First.Concat(Second).Concat(Third).Select(Length));
            Offset OffsetOf((int X, int Y) end) => new(
                Vector(end),
                end == (0, 0) ? Exact.Zero
                : IsNested && First.Contains(end)
                    ? ((Exact)(Surd)Vector(end).Dot(Vector(end))).Root(1 + Array.IndexOf(First, end))
                    : basis.Express(Length(end)));
            PolarExpansion Against((int X, int Y)[] route)
            {
                List<(int X, int Y)> subtracted = [.. route], added = [.. First.Where(end => !subtracted.Remove(end))];
                return new PolarExpansion(
                    [.. added.Select(end => (1, OffsetOf(end))), .. subtracted.Select(end => (-1, OffsetOf(end)))],
                    FreeLevel);
            }

            return (Against(Second), Against(Third));
        }

        /// <summary>The first route's cost less another's, at the scale 0.</summary>
        public Fixed Less((int X, int Y)[] route, Fixed x, Fixed y)
        {
            Fixed Cost((int X, int Y)[] ends) => ends.Aggregate(
                default(Fixed), (sum, end) => sum + Fixed.Hypot(x - end.X, y - end.Y) - Fixed.Hypot(end.X, end.Y));
            return Cost(First) - Cost(route);
        }

        /// <summary>A point of a branch just inside a radius, by the secant method from the wedge's sides.</summary>
        public (Fixed X, Fixed Y) OnBranch(Branch branch, Fixed radius)
        {
            (Fixed x, Fixed y) = (0.97 * radius * branch.ApproxDirection.X, 0.97 * radius * branch.ApproxDirection.Y);
            (Fixed Slope, Fixed Value) At(Fixed slope) => (slope, Less(Second, x - (slope * y), y + (slope * x)));
            (var last, var next) = (At(branch.Wedge.Low), At(branch.Wedge.High));
            for (int step = 0; step < 30 && Sign(next.Value * Math.ScaleB(1, 50)) != 0; step++)
            {
                Fixed run = (next.Slope - last.Slope) / (next.Value - last.Value);
                (last, next) = (next, At(next.Slope - (next.Value * run)));
            }

            Assert.Equal(0, Sign(next.Value));
            return (x - (next.Slope * y), y + (next.Slope * x));
        }
    }

    /// <summary>A segment of a conic, turned by the angle of (3, 4), so that no vertex is a double.</summary>
    /// <param name="Scale">The power of two that all coordinates are multiplied by.</param>
    /// <param name="Shift">How far the conic is from the origin, in sevenths.</param>
    /// <param name="Shape">Near 0 the conic is thin. Near 1 a hyperbola is flat.</param>
    /// <param name="From">Where the segment starts. The apex is at 1.</param>
    /// <param name="Step">How far it runs.</param>
    private sealed record Segment(int Scale, int Shift, double Shape, double From, double Step) : IShrinkable
    {
        public bool IsValid => Shape is > 0 and < 1 && From > 0 && Step > 0;

        public static Segment Draw(Random random)
        {
            double Size(int least, int most) => Math.ScaleB(1 + random.NextDouble(), random.Next(least, most));
            double step = random.Pick(Size(-3, 4), Size(-70, 12));
            return new Segment(
                DrawScale(random),
                random.Pick(0, 1, 1_000_000),
                random.Pick(Size(-4, -1), Size(-60, -1), 1 - Size(-50, -1)),
                random.Pick(Size(-2, 2), Size(-12, 12), 1 / Math.Sqrt(1 + step)),
                step);
        }

        public RationalPoint Place(Rational x, Rational y) => (Rational)Math.ScaleB(1, Scale) * new RationalPoint(
            new Rational(Shift, 7) + (((3 * x) - (4 * y)) / 5), new Rational(-Shift, 7) + (((4 * x) + (3 * y)) / 5));

        public void Check(Curve curve, RationalPoint start, RationalPoint end, Fixed area)
        {
            Face face = new Figure()
                .Add(new VertexDefinition.Exact(start), curve)
                .Add(new VertexDefinition.Exact(end), Line.Through(end, start))
                .ToDiagram().Faces[0];
            var oracle = new Oracle(2 * Scale);
            Assert.InRange(face.AreaError, 0, 1e-9 * face.Area);
            AssertAtMost(Abs(oracle.Of(face.Area) - area), oracle.Of(face.AreaError));
        }
    }
}
