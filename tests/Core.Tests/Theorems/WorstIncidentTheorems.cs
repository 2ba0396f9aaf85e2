using ExactVoronoi.Tests.Tours;
using static ExactVoronoi.Tests.Arranging.ExactCurves;

namespace ExactVoronoi.Tests.Theorems;

/// <summary>
/// Matsutomi and Ishii's statements on where the worst incident lies, decided exactly. See docs/theorems.md.
/// </summary>
public sealed class WorstIncidentTheorems
{
    private const string Shorter = "shorter", Tied = "as long";

    private static readonly Comparer<RootSum> ByValue = Comparer<RootSum>.Create(RootSum.Compare);

    [Fact]
    public void Theorem2Point1TheFarthestPointOfASegmentIsAnEnd() => Streets.Try(
        21,
        (1, 3),
        (streets, points) => Along(streets, points[0], points[1], points[2]),
        (Shorter, 100),
        (Tied, 4));

    [Fact]
    public void Theorem3Point1ARegionsWorstIncidentIsOnItsBoundary() =>
        TryIncidents(31, null, perRegion: true, (Shorter, 200), (Tied, 10));

    [Fact]
    public void Theorem3Point2TheLongestWayOverASegmentInOneConeOfTheTargetIsOverAnEnd() => Streets.Try(
        32,
        (1, 2),
        (streets, points) =>
        {
            RootPoint target = points[0];
            IReadOnlyList<RootPoint> corners = streets.Metric.Corners;
            int cone = streets.Random.Next(corners.Count);
            RootPoint End(int corner) => target + (Number(streets.Random.Next(1, 4)) * corners[corner % corners.Count]);
            return Along(streets, End(cone), End(cone + 1), points[1], target);
        },
        (Shorter, 100),
        (Tied, 4));

    [Fact]
    public void Theorem3Point3TheLongestWayOverAnySegmentIsOverAnEnd() => Streets.Try(
        33,
        (1, 4),
        (streets, points) => Along(streets, points[0], points[1], points[2], points[3]),
        (Shorter, 100),
        (Tied, 4));

    [Fact]
    public void Theorem3Point4TheWorstIncidentIsAVertexOfTheOutline() =>
        TryIncidents(34, null, perRegion: false, (Shorter, 400), (Tied, 5));

    [Fact]
    public void Theorem3Point4HoldsForTheEuclideanMetricToo() =>
        TryIncidents(35, Metric.Euclidean, perRegion: false, (Shorter, 300));

    [Fact]
    public void AnInnerVertexOfTheDiagramCanTieWithTheWorstIncident()
    {
        ExactPoint[] hospitals = [At(9, 7), At(4, 10), At(4, 0)];
        Diagram diagram = Voronoi.Build(
            hospitals.Select(hospital => hospital.ToPoint()),
            new NearestModel().Under(Metric.L1),
            Window.Rectangle(4.0, 4, 6, 6));
        Vertex inner = Assert.Single(diagram.Vertices, vertex => !vertex.IsOnOutline);
        Assert.Equal(new Point(5, 5), inner.Position);

        RootSum TripTo(Vertex vertex) => Trip(Metric.L1, At(0, 0), PositionOf(vertex), hospitals);
        Assert.Equal(16, TripTo(inner).ToDouble());
        Assert.Equal(16, diagram.Vertices.Where(vertex => vertex.IsOnOutline).Select(TripTo).Max(ByValue)!.ToDouble());
    }

    /// <summary>Tries <see cref="Incidents"/> under one metric, or with null under that of each input.</summary>
    private static void TryIncidents(ulong seed, Metric? metric, bool perRegion, params (string, int)[] quotas)
    {
        Layout[] layouts = [Layout.Random, Layout.Integers, Layout.SquareLattice, Layout.OnOutline];
        Trial.Run(
            Input.Of(random => (
                    Streets: Streets.Draw(random, 1),
                    Hospitals: Layouts.Sites(random.Pick(layouts), random.Next(1, 5), random),
                    Area: Layouts.Window(random)))
                .Keeping(input => input.Streets.Points.Length > 0 && input.Hospitals.Length > 0),
            seed,
            input => Incidents(input.Streets, input.Hospitals, input.Area, metric ?? input.Streets.Metric, perRegion),
            quotas);
    }

    /// <summary>Compares the sum of the distances to some points, inside a segment and at its ends.</summary>
    private static IEnumerable<(string, bool)> Along(
        Streets streets, RootPoint a, RootPoint b, params RootPoint[] others)
    {
        RootSum Sum(RootPoint at) =>
            others.Aggregate(RootSum.Zero, (sum, other) => sum + streets.Metric.Distance(at, other));
        RootSum worst = new[] { Sum(a), Sum(b) }.Max(ByValue)!;
        return new[] { 1 / 64.0, streets.Random.NextDouble(), 0.5, 63 / 64.0 }
            .Select(share => Verdict(Sum(a + (Number(share) * (b - a))), worst));
    }

    /// <summary>
    /// Compares trips to incidents, which are the diagram's inner vertices and points of the area, with the worst trip
    /// to a vertex of the outline, or of the incident's region. The nearest hospital is found by brute force.
    /// </summary>
    private static IEnumerable<(string, bool)> Incidents(
        Streets streets, Point[] sites, Point[][][] polygons, Metric metric, bool perRegion)
    {
        Random random = streets.Random;
        var area = Window.FromPolygons(polygons);
        Diagram diagram = Voronoi.Build(sites, new NearestModel().Under(metric), area);
        ExactPoint station = ExactPoint.From(streets.Points[0]);
        ExactPoint[] hospitals = [.. sites.Select(ExactPoint.From)];

        RootSum[] trips = [.. diagram.Vertices.Select(vertex => Trip(metric, station, PositionOf(vertex), hospitals))];
        RootSum Worst(IEnumerable<Vertex> vertices) => vertices.Select(vertex => trips[vertex.Index]).Max(ByValue)!;
        RootSum onOutline = Worst(diagram.Vertices.Where(vertex => vertex.IsOnOutline));
        IEnumerable<Point> onSides =
            from ring in polygons.SelectMany(polygon => polygon)
            from side in ring.Zip([.. ring.Skip(1), ring[0]])
            let share = random.GetItems([0, 1 / 16.0, 0.5, 15 / 16.0], 1)[0]
            select new Point(
                double.Lerp(side.First.X, side.Second.X, share), double.Lerp(side.First.Y, side.Second.Y, share));
        IEnumerable<(string, bool)> samples =
            from point in Enumerable.Range(0, 12).Select(_ => new Point(random.Next(21) / 2.0, random.Next(21) / 2.0))
                .Concat(onSides)
            where area.Contains(point)
            select Verdict(
                Trip(metric, station, ExactPoint.From(point), hospitals),
                perRegion ? Worst(diagram.Locate(point).Boundary.Select(edge => edge.Source)) : onOutline);
        return samples.Concat(diagram.Vertices.Where(vertex => !perRegion && !vertex.IsOnOutline)
            .Select(vertex => Verdict(trips[vertex.Index], onOutline)));
    }

    private static RootSum Trip(Metric metric, ExactPoint station, RootPoint incident, ExactPoint[] hospitals)
    {
        bool isRational = incident.TryGetExactPoint(out ExactPoint rational);
        RootSum To(ExactPoint end) => isRational ? metric.Distance(rational, end) : metric.Distance(incident, end);
        return To(station) + hospitals.Select(To).Min(ByValue)!;
    }

    private static RootPoint PositionOf(Vertex vertex)
    {
        Assert.True(vertex.TryGetRootPosition(out RootPoint? position));
        return position;
    }

    private static (string, bool) Verdict(RootSum trip, RootSum worst) =>
        RootSum.Compare(trip, worst) is var order && order == 0 ? (Tied, true) : (Shorter, order < 0);
}
