using System.Numerics;
using NetTopologySuite.Geometries;
using PeterO.Numbers;
using Polygon = NetTopologySuite.Geometries.Polygon;

namespace ExactVoronoi.Tests.Tours;

/// <summary>Compares a built diagram with the <see cref="TourOracle"/>, and describes each disagreement.</summary>
internal sealed class TourCheck(Scenario scenario, Diagram diagram)
{
    private const double Tolerance = 1e-4;

    private readonly TourOracle oracle = new(scenario);
    private readonly double size = diagram.Window.Bounds.Diagonal;

    /// <summary>The first fault, or null.</summary>
    /// <param name="measure">Whether to check areas and polygons too, which for slivers takes most of the time.</param>
    public string? Fault(bool measure = true)
    {
        diagram.CheckInvariants();
        return Certificate().Concat(Labels()).Concat(Vertices()).Concat(Edges()).Concat(Probes())
            .Concat(measure ? Areas().Concat(Drawing()) : []).FirstOrDefault();
    }

    private static string Show(IEnumerable<int> label) => string.Join('-', label);

    private static IEnumerable<IReadOnlyList<int>> LabelsAt(Edge edge) =>
        new[] { edge.Left, edge.Right }.OfType<Face>().Select(face => face.Region.Sites);

    private IEnumerable<string> Certificate() =>
        from spot in diagram.Certificate.Unresolved
        where !(spot.Size <= 1e-40 * size)
        select $"a spot of {spot.Size} at {spot.Center}";

    private IEnumerable<string> Labels() =>
        from region in diagram.Regions
        let best = oracle.BestWithEndsOf(region.Sites)
        where !best.SequenceEqual(region.Sites)
        select $"{region} should be {Show(best)}";

    /// <summary>All labels around a vertex are the shortest there, to 60 digits unless features were merged.</summary>
    private IEnumerable<string> Vertices()
    {
        foreach (Vertex vertex in diagram.Vertices)
        {
            (EDecimal x, EDecimal y) = vertex.PositionTo(64);
            (BigInteger, BigInteger) point =
                (TourOracle.Fix(ERational.FromEDecimal(x)), TourOracle.Fix(ERational.FromEDecimal(y)));
            bool merged = diagram.Certificate.Unresolved.Any(spot =>
                double.Hypot(spot.Center.X - vertex.Position.X, spot.Center.Y - vertex.Position.Y) < 1e-14);
            if (oracle.Excess(point, vertex.Edges.SelectMany(LabelsAt)).Max() is var excess &&
                excess > (merged ? 1e-38 * size : 1e-60))
            {
                yield return $"at the vertex {vertex.Position} a label is too long by {excess}";
            }
        }
    }

    private IEnumerable<string> Edges() =>
        from edge in diagram.Edges
        from parameter in (double[])[0.07, 0.5, 0.93]
        let point = edge.PointAt(parameter)
        let excess = oracle.Excess(TourOracle.Fix(point), LabelsAt(edge)).Max()
        where excess > 1e-13 * size
        select $"on {edge} at {point} a label is too long by {excess}";

    /// <summary>
    /// Exact points, most of them on the lines through and between sites, where slivers and ties are.
    /// </summary>
    private IEnumerable<string> Probes()
    {
        var random = new Random(scenario.Sites.Length);
        for (int probe = 0; probe < 60; probe++)
        {
            (Point a, Point b) =
                (scenario.Sites[random.Next(scenario.Sites.Length)],
                    scenario.Sites[random.Next(scenario.Sites.Length)]);
            ERational along = ERational.Create(probe % 3 == 0 ? 4 : random.Next(-16, 25), 8);
            ERational across = ERational.Create(probe % 3 == 0 ? random.Next(-8, 9) : 0, 8);
            (ERational x, ERational y) = (ERational.FromDouble(a.X), ERational.FromDouble(a.Y));
            (ERational dx, ERational dy) = (ERational.FromDouble(b.X) - x, ERational.FromDouble(b.Y) - y);
            var point = new ExactPoint(x + (along * dx) - (across * dy), y + (along * dy) + (across * dx));
            if (diagram.TryLocate(point, out Region region) &&
                oracle.Shortest((TourOracle.Fix(point.X), TourOracle.Fix(point.Y))).Tours is var best &&
                    !best.Any(region.Sites.SequenceEqual))
            {
                yield return $"at {point.ToPoint()} the diagram has {region}, but {Show(best[0])} is shorter";
            }
        }

        Point[] points =
            [.. scenario.Sites, .. Enumerable.Range(0, 10).Select(_ =>
                new Point(random.Next(-8, 49) / 4.0, random.Next(-8, 49) / 4.0))];
        foreach ((Point point, Choice choice) in points.Zip(
            Voronoi.Locate(scenario.Sites, scenario.Model, points, new BuildOptions { Threads = 1 })))
        {
            (int[][] best, BigInteger length) = oracle.Shortest(TourOracle.Fix(point));
            if (!best[0].SequenceEqual(choice.Sites) ||
                Math.Abs(choice.Cost - TourOracle.ToDouble(length)) > 1e-15 * choice.Cost)
            {
                yield return $"at {point} the choice is {Show(choice.Sites)} of {choice.Cost}, not {Show(best[0])}";
            }
        }
    }

    private IEnumerable<string> Areas()
    {
        foreach (Face face in diagram.Faces.Where(face => !(face.Area > 0)))
        {
            yield return $"{face} of {face.Region} has the area {face.Area}";
        }

        double total = diagram.Regions.Sum(region => region.Area);
        double whole = scenario.Polygons.Sum(rings => ToPolygon(rings).Area);
        if (!(Math.Abs(total - whole) <= 1e-9 * whole))
        {
            yield return $"the areas add up to {total}, not {whole}";
        }
    }

    /// <summary>The drawn regions are valid, and hold the points at which their labels are the shortest.</summary>
    private IEnumerable<string> Drawing()
    {
        FlatDiagram flat = diagram.Flatten(Tolerance);
        var random = new Random(scenario.Stops);
        Point[] points =
            [.. Enumerable.Range(0, 60).Select(_ => new Point(10 * random.NextDouble(), 10 * random.NextDouble()))];
        foreach (Region region in diagram.Regions)
        {
            var drawn = new MultiPolygon([.. flat.PolygonsOf(region).Select(polygon => ToPolygon(polygon.Rings))]);
            if (!drawn.IsValid || Math.Abs(drawn.Area - region.Area) > (Tolerance * region.Perimeter) + 1e-13)
            {
                yield return $"{region} of area {region.Area} is drawn with {drawn.Area}, valid: {drawn.IsValid}";
            }

            foreach (Point point in points)
            {
                var probe = new NetTopologySuite.Geometries.Point(point.X, point.Y);
                if (NetTopologySuite.Algorithm.Locate.SimplePointInAreaLocator.Locate(
                    probe.Coordinate, drawn) == Location.Interior &&
                    oracle.Excess(TourOracle.Fix(point), [region.Sites])[0] > 0 &&
                        drawn.Boundary.Distance(probe) > Tolerance)
                {
                    yield return $"{region} is drawn over {point}, where another tour is shorter";
                }
            }
        }
    }

    private static Polygon ToPolygon(IEnumerable<IReadOnlyList<Point>> rings)
    {
        LinearRing[] closed =
            [.. rings.Select(ring =>
                new LinearRing([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y))]))];
        return new Polygon(closed[0], closed[1..]);
    }
}
