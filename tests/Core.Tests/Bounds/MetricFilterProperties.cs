using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Straight;
using ExactVoronoi.Verification;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Bounds.Patch;

namespace ExactVoronoi.Tests.Bounds;

/// <summary>The floating-point bounds under A-metrics, against 640 binary places.</summary>
public sealed class MetricFilterProperties
{
    [Property(MaxTest = 300, Replay = "3,5")]
    public Property ACostAtACornerIsBetweenItsBounds() => MetricOracle.Scenes.ForAll((spec, patch) =>
    {
        (var oracle, Random random) = (MetricOracle.Of(spec), patch.Seed.NewRandom());
        Point[] sites = oracle.Sites(patch, random, 2);

        // The cell is one point, so that the supporting plane is the cost. That point is no pair of doubles.
        RationalPoint corner = patch.NextRational(random);
        var polygon = new ConvexPolygon([], [AffinePoint.At(corner)]);
        var cell = new CellBounds(new(sites, oracle.Ball), polygon, isBox: false, null, CancellationToken.None);
        double inner = patch.Size * random.Pick(0, 1, 1e6, 1e30) * random.NextDouble();
        (double[] lower, double[] upper) = ([0], [0]);
        cell.LowerBounds([0, 1], inner, lower);
        cell.UpperBounds([0, 1], inner, upper);
        Fixed truth = oracle.Distance(corner, sites[0]) + inner + oracle.Distance(corner, sites[1]);
        Assert.True((truth - lower[0]).Sign >= 0 && (upper[0] - truth).Sign >= 0);
    });

    [Property(MaxTest = 300, Replay = "5,7")]
    public Property TheLeastLegsOfTheLongestTourAddUpToALowerBound() => MetricOracle.Scenes.ForAll((spec, patch) =>
    {
        var oracle = MetricOracle.Of(spec);
        Point[] sites = oracle.Sites(patch, patch.Seed.NewRandom(), TourModel.MaxStops + 2);
        var metric = new MetricDistances(sites, oracle.Ball);
        (double least, Fixed truth) = (0, 0);
        for (int i = 1; i < sites.Length; i++)
        {
            least += metric.LeastLeg(i - 1, i);
            truth += oracle.Distance(sites[i - 1], sites[i]);
            Assert.True((truth - least).Sign >= 0);
        }
    });

    [Property(MaxTest = 300, Replay = "7,11")]
    public Property ASiteOnTheBallIsWithinIt() => MetricOracle.Scenes.ForAll((spec, patch) =>
    {
        (var oracle, Random random) = (MetricOracle.Of(spec), patch.Seed.NewRandom());
        (Point site, RationalPoint point) = (patch.Next(random), patch.NextRational(random));
        var search = new MetricRangeSearch(new MetricDistances([site], oracle.Ball), [0]);
        Assert.Single(search.Within(point.ToPoint(), Bracket(oracle.Distance(point, site)).High));
    });

    [Property(MaxTest = 300, Replay = "19,23")]
    public Property ARiseHasItsSignAndANeighborhoodItsSitesOnTheBall() => MetricOracle.Scenes.ForAll((spec, patch) =>
    {
        var oracle = MetricOracle.Of(spec);
        Point[] sites = [.. oracle.Sites(patch, patch.Seed.NewRandom(), 2).Distinct()];
        var metric = new MetricDistances(sites, oracle.Ball);
        int[] facets = [.. Enumerable.Range(0, oracle.Ball.Facets)];
        Fixed[] heights = Array.ConvertAll(facets, facet => oracle.Rise(sites[^1], sites[0], facet));
        Assert.Equal(
            heights.Select(height => Math.Abs(height.ToDouble()) < 1e-120 ? 0 : height.Sign),
            facets.Select(facet => metric.Rise(sites.Length - 1, 0, facet)));

        var near = new Neighborhood(metric, new SupportTree(metric, [.. Enumerable.Range(0, sites.Length)]));
        near.Gather(0, sites.Length);
        near.CenterOn(0);
        double distance = Bracket(oracle.Distance(sites[0], sites[^1])).High;
        double[] limits = Array.ConvertAll(heights, height => Bracket(height).High);
        Assert.True(distance > near.Radius || near.NextBelow(limits, distance, 0) == 0);
    });

    [Property(MaxTest = 500, Replay = "11,13")]
    public Property AVertexIsWithinHalfOfItsErrorAndInItsBox() => MetricOracle.Scenes.ForAll((spec, patch) =>
    {
        (var oracle, Random random) = (MetricOracle.Of(spec), patch.Seed.NewRandom());
        (Point[] sites, int facets) = (oracle.Sites(patch, random, 3), oracle.Ball.Facets);
        var metric = new MetricDistances(sites, oracle.Ball);
        int[] order = [.. Enumerable.Range(0, facets)];
        random.Shuffle(order);
        (ConeBisector one, ConeBisector other) =
            (ConeBisector.Of(metric, 0, 1, order[1]), ConeBisector.Of(metric, 0, 2, order[2]));
        var vertex = ConeVertex.Of(oracle.Cones[order[0]], one, other);

        (var first, var second) = (oracle.Corners[order[0]], oracle.Corners[(order[0] + 1) % facets]);
        Fixed Gap(int facet, (Fixed X, Fixed Y) corner) =>
            1 - (oracle.Normals[facet].X * corner.X) - (oracle.Normals[facet].Y * corner.Y);
        (Fixed a, Fixed b, Fixed c, Fixed d) =
            (Gap(order[1], first), Gap(order[1], second), Gap(order[2], first), Gap(order[2], second));
        (Fixed e, Fixed f) = (oracle.Rise(sites[1], sites[0], order[1]), oracle.Rise(sites[2], sites[0], order[2]));
        (Fixed alpha, Fixed beta) =
            (((e * d) - (f * b)) / ((a * d) - (b * c)), ((f * a) - (e * c)) / ((a * d) - (b * c)));

        // The oracle's own error shows where a coordinate is zero by construction.
        Assert.True(Math.Abs((alpha - vertex.Alpha).ToDouble()) <= (vertex.AlphaError / 2) + 1e-120);
        Assert.True(Math.Abs((beta - vertex.Beta).ToDouble()) <= (vertex.BetaError / 2) + 1e-120);
        Box box = NearestRegionFinder.Bounds(oracle.Ball, sites[0], [new(order[0], vertex, one, vertex)]);
        (var x, var y) = (Bracket(sites[0].X + (alpha * first.X) + (beta * second.X)),
            Bracket(sites[0].Y + (alpha * first.Y) + (beta * second.Y)));
        Assert.True(box.MinX <= x.Low && x.High <= box.MaxX && box.MinY <= y.Low && y.High <= box.MaxY);
    });

    [Fact]
    public void TheFarVertexIsBeyondEveryBisectorOfTheThinnestBall()
    {
        var oracle = MetricOracle.Of(MetricOracle.Thinnest);
        var metric = new MetricDistances([new(1e30, 0), new(-1e30, 0)], oracle.Ball);
        foreach (BallCone cone in oracle.Cones)
        {
            foreach (int facet in Enumerable.Range(0, oracle.Ball.Facets).Where(facet => facet != cone.Facet))
            {
                var bisector = ConeBisector.Of(metric, 0, 1, facet);
                Assert.InRange(
                    ConeVertex.Beyond.Limit(cone, facet), Math.Abs(bisector.Height) + bisector.Error, double.MaxValue);
            }
        }
    }

    [Property(MaxTest = 200, Replay = "13,17")]
    public Property TheVerifiersDistancesAreRight() => MetricOracle.Scenes.ForAll((spec, patch) =>
    {
        (var oracle, Random random) = (MetricOracle.Of(spec), patch.Seed.NewRandom());
        Point[] sites = oracle.Sites(patch, random, TourModel.MaxStops + 1);
        RationalPoint point = sites[^1] + (new Rational(1, 7) * ((RationalPoint)sites[^2] - sites[^1]));
        var at = new PerturbedPoint(oracle.Ball, sites, point, default, default);
        int last = TourModel.MaxStops - 1;
        double cost = at.Approx(0) + at.Approx(last);
        Fixed truth = oracle.Distance(point, sites[0]) + oracle.Distance(point, sites[last]);
        for (int i = 0; i < last; i++)
        {
            cost += at.Approx(i, i + 1);
            truth += oracle.Distance(sites[i], sites[i + 1]);
        }

        AssertWithin(truth, cost, at.ErrorOf(cost) / 2);
        AssertWithin(Fixed.Of(RootSum.From(at.Exact(0).Value)) - oracle.Distance(point, sites[0]), 0, 1e-100);
        Assert.Contains(0, at.Within(new BoxTree(sites, [0]), at.Approx(0)));
    });

    [Property(MaxTest = 300, Replay = "17,19")]
    public Property AnIntersectionIsEnclosedAndOnTheRightSideOfALineThroughItsRounding() => Input
        .Of(random => (Draw(random), random.Pick(1, 8, 25, 45)))
        .Keeping((_, closeness) => closeness > 0)
        .ForAll((patch, closeness) =>
        {
            Random random = patch.Seed.NewRandom();
            (double slope, Point near) = (1 + random.NextDouble(), patch.Next(random));
            double[] slopes = [slope, slope + Math.ScaleB(1, -closeness), -random.NextDouble()];
            double[] offsets = Array.ConvertAll(slopes, each => near.Y - (each * near.X));
            AffineForm[] lines = [.. slopes.Zip(offsets, (each, offset) => AffineForm.Of(each, -1, offset))];
            var point = AffinePoint.Of(lines[0], lines[1]);

            static Fraction Of(double value) => ERational.FromDouble(value);
            Fraction x = (Of(offsets[1]) - Of(offsets[0])) / (Of(slopes[0]) - Of(slopes[1]));
            Fraction y = (Of(slopes[0]) * x) + Of(offsets[0]);
            AssertWithin(Fixed.Of(x.ToERational()), point.X.Mid, point.X.Radius);
            AssertWithin(Fixed.Of(y.ToERational()), point.Y.Mid, point.Y.Radius);
            double through = point.Y.Mid - (slopes[2] * point.X.Mid);
            Assert.Equal(
                ((Of(slopes[2]) * x) - y + Of(through)).Sign, AffineForm.Of(slopes[2], -1, through).SignAt(point));
        });
}
