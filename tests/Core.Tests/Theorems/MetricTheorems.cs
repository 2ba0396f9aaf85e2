using ExactVoronoi.Tests.Arranging;
using ExactVoronoi.Tests.Numbers;
using static ExactVoronoi.Tests.Arranging.ExactCurves;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>Matsutomi and Ishii's statements on distances, circles and bisectors. See docs/theorems.md.</summary>
public sealed class MetricTheorems
{
    [Fact]
    public void Theorem1Point2TwoLegsSuffice() =>
        Streets.Try(12, (6, 2), Paths, ("0 legs", 3), ("1 legs", 20), ("2 legs", 100));

    [Fact]
    public void Corollary1Point3TheDistanceIsAMetricAndAtLeastTheEuclideanOne() =>
        Streets.Try(13, (6, 3), Axioms, ("equal points", 5), ("no detour", 30), ("a detour", 100));

    [Fact]
    public void Theorem1Point6TheCircleIsThePolygonInscribedInTheEuclideanOne() =>
        Streets.Try(16, (1, 2), Circles, ("corner", 200), ("side", 200), ("point at the radius", 40));

    [Fact]
    public void Theorem1Point10TheBisectorIsAPolylineThroughTheMidpointOrHasAreas() =>
        Streets.Try(110, (1, 4), Bisectors, ("polyline", 60), ("areas", 8), ("tie in an area", 30), ("no tie", 1000));

    [Fact]
    public void Theorem1Point10FailsOnADiagonalOfL1WhereTwoQuadrantsTie()
    {
        MetricBisector bisector = Metric.L1.Bisector(At(0, 0), At(2, 2));
        Assert.Equal<RootPoint>([At(2, 0), At(0, 2)], bisector.Boundary.Vertices);
        Assert.Equal<RootPoint>([At(1, 0), At(0, 1)], [bisector.Boundary.StartRay!, bisector.Boundary.EndRay!]);
        Assert.Equal<RootPoint?>(
            [At(1, 0), At(2, 0), At(0, -1), At(-1, 0), At(0, 2), At(0, 1)],
            bisector.Areas.SelectMany(area => new[] { area.StartRay, area.Vertices.Single(), area.EndRay }));
        Assert.Equal(Metric.L1.Distance(new Point(0, 0), new(5, -4)), Metric.L1.Distance(new Point(2, 2), new(5, -4)));
    }

    [Fact]
    public void Theorem1Point10DoesNotKeepThePiecesToTheDirectionsOfTheStreetsAndTheCirclesSides()
    {
        Metric metric = Metric.FromAngles(0, 45, 90);
        IReadOnlyList<RootPoint> bends = metric.Bisector(At(0, 0), At(4, -1)).Boundary.Vertices;
        double[] angles = [.. bends.Zip(bends.Skip(1), (from, to) => (to - from).ToPoint())
            .Select(way => Math.Round(double.RadiansToDegrees(Math.Atan2(way.Y, way.X)), 1))];

        // The sides run at 45°, 112.5° and 157.5°.
        Assert.Contains(73.7, angles);
    }

    private static IEnumerable<(string, bool)> Paths(Streets streets, ExactPoint[] points)
    {
        (ExactPoint from, ExactPoint to) = (points[0], points[1]);
        Dot[] path = [.. streets.Metric.ShortestPath(from, to).Vertices.Select(Dot.Of)];
        Dot[] legs = [.. path.Zip(path.Skip(1), (start, end) => end - start)];
        Fixed length = legs.Aggregate(default(Fixed), (sum, leg) => sum + leg.Length);

        // Any other way: three legs at random, and then the best two.
        Dot[] detour = [.. streets.Random.GetItems(streets.Directions, 3)
            .Select(direction => ((4 * streets.Random.NextDouble()) - 2) * direction)];
        Fixed other = detour.Aggregate(
            streets.Distance(detour.Aggregate(Dot.Of(from), (at, leg) => at + leg), Dot.Of(to)),
            (sum, leg) => sum + leg.Length);
        yield return ($"{legs.Length} legs", legs.Length <= 2 && legs.All(streets.IsOriented)
            && path[0] == Dot.Of(from) && path[^1] == Dot.Of(to)
            && (legs.Length < 2 || Dot.SignOf(legs[0].Cross(legs[1])) > 0)
            && Streets.AreEqual(length, Fixed.Of(streets.Metric.Distance(from, to)))
            && Streets.AreEqual(length, streets.Distance(path[0], path[^1]))
            && Dot.SignOf(other - length) >= 0);
    }

    private static IEnumerable<(string, bool)> Axioms(Streets streets, ExactPoint[] points)
    {
        Func<ExactPoint, ExactPoint, RootSum> distance = streets.Metric.Distance;
        ExactPoint p = points[0], q = points[1], r = points[2];
        int detour = (distance(p, q) + distance(q, r) - distance(p, r)).Sign;
        yield return (p == q ? "equal points" : detour == 0 ? "no detour" : "a detour", detour >= 0
            && distance(p, q).Sign == (p == q ? 0 : 1)
            && (distance(p, q) - distance(q, p)).Sign == 0
            && (distance(p, q) - p.DistanceTo(q)).Sign == (streets.IsOriented(Dot.Of(q) - Dot.Of(p)) ? 0 : 1));
    }

    private static IEnumerable<(string, bool)> Circles(Streets streets, ExactPoint[] points)
    {
        (ExactPoint center, ExactPoint other) = TwoPoints(points);
        RootSum radius = streets.Metric.Distance(center, other);
        Polyline circle = streets.Metric.Circle(center, radius);
        Dot[] spokes = [.. circle.Vertices.Select(vertex => Dot.Of(vertex) - Dot.Of(center))];
        yield return ("polygon", spokes.Length == (2 * streets.Directions.Length) + 1 && spokes[0] == spokes[^1]);
        yield return ("point at the radius", Holds(circle, Dot.Of(other)));
        foreach ((Dot from, Dot to) in spokes.Zip(spokes.Skip(1)))
        {
            Dot between = from + (streets.Random.NextDouble() * (to - from));
            yield return ("corner", streets.IsOriented(from) && Streets.AreEqual(from.Length, Fixed.Of(radius)));
            yield return ("side", from.Cross(to).Sign > 0
                && Streets.AreEqual(streets.Distance(default, between), Fixed.Of(radius)));
        }
    }

    private static IEnumerable<(string, bool)> Bisectors(Streets streets, ExactPoint[] points)
    {
        for (int i = 0; i < 2; i++)
        {
            (ExactPoint first, ExactPoint second) = i == 0 ? TwoPoints(points) : AlongASide(streets, points);
            (Dot left, Dot right) = (Dot.Of(first), Dot.Of(second));
            MetricBisector bisector = streets.Metric.Bisector(first, second);
            int Lead(Dot at) => Dot.SignOf(streets.Distance(left, at) - streets.Distance(right, at));

            Polyline line = bisector.Boundary;
            Dot[] bends = [.. line.Vertices.Select(Dot.Of)], rays = [Dot.Of(line.StartRay!), Dot.Of(line.EndRay!)];
            Dot[] path = [bends[0] + (1e3 * rays[0]), .. bends, bends[^1] + (1e3 * rays[1])];
            yield return (bisector.Areas is [] ? "polyline" : "areas", Holds(line, 0.5 * (left + right))
                && rays.All(streets.IsOriented)
                && path.Zip(path.Skip(1), (from, to) => 0.5 * (from + to)).Concat(path).All(at => Lead(at) == 0));

            // No other point ties. The polyline rises across the way, so one piece is level with each probe.
            Func<Dot, Fixed>[] pieces = [.. line.Pieces.Select(piece => Dot.FunctionOf(piece.Curve))];
            for (int probe = 0; probe < 20; probe++)
            {
                var at = new Dot(streets.Random.Next(-8, 19), streets.Random.Next(-8, 19));
                int side = Dot.SignOf(pieces[bends.Count(bend => (right - left).Cross(at - bend).Sign > 0)](at));
                bool isInArea = bisector.Areas.Any(
                    area => area.Pieces.All(piece => Dot.SignOf(Dot.FunctionOf(piece.Curve)(at)) <= 0));
                yield return isInArea ? ("tie in an area", Lead(at) == 0 && side <= 0)
                    : (side == 0 ? "tie on the polyline" : "no tie", Lead(at) == side);
            }
        }
    }

    private static bool Holds(Polyline line, Dot point) => line.Pieces.Any(
        piece => Dot.SignOf(Dot.FunctionOf(piece.Curve)(point)) == 0 && point.IsWithinEndsOf(piece));

    /// <summary>Two points on a parallel to a side of the circle, if one has a rational slope.</summary>
    private static (ExactPoint, ExactPoint) AlongASide(Streets streets, ExactPoint[] points)
    {
        RootPoint normal = streets.Metric.Normals[streets.Random.Next(streets.Metric.Normals.Count)];
        RootSum scale = Number(streets.Random.Next(1, 4)) / (normal.X.Sign != 0 ? normal.X : normal.Y);
        ExactPoint first = points[^1];
        return (first + (scale * new RootPoint(-normal.Y, normal.X))).TryGetExactPoint(out ExactPoint second)
            ? (first, second)
            : TwoPoints(points[2..]);
    }

    /// <summary>The first point, and the next that differs from it or else a fixed one.</summary>
    private static (ExactPoint, ExactPoint) TwoPoints(ExactPoint[] points) =>
        (points[0], points.Append(At(1, 1)).Append(At(0, 0)).First(point => point != points[0]));
}
