using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats.Placements;

/// <summary>Draws what is served, the hospitals' regions, the station and the worst trips.</summary>
internal sealed class MinimaxMap
{
    private const int MostTrips = 100;
    private const double StationSize = 11;
    private const string TripInk = "#c0272d", StationInk = "#12703a", HospitalInk = "#1b4f9c";

    private readonly MinimaxReport report;
    private readonly MinimaxSolution solution;
    private readonly Diagram? regions;
    private readonly Point[] reach;

    public MinimaxMap(MinimaxReport report)
    {
        (this.report, solution, regions) = (report, report.Solution, report.Solution.HospitalRegions);
        int count = solution.WorstTrips.Count, shown = Math.Min(count, MostTrips);
        Trips = [.. Enumerable.Range(0, shown).Select(i => solution.WorstTrips[(int)((long)i * count / shown)])];

        // The covering circle holds all that is served, and ambulances' trips may leave the area.
        reach = regions is null ? Circle(solution.Center, solution.Radius) : [];
        Point[] seen = regions is null ? reach :
        [
            .. regions.Window.Sides.Select(side => side.From),
            .. solution.OptimalSet.Select(end => end.ToPoint()),
            .. Trips.SelectMany(trip => WayOut(trip).Concat(WayOn(trip))),
        ];
        View = new MapView(Frame(seen), regions?.Sites ?? Enumerable.Empty<Point>(), 720, 820);
    }

    /// <summary>The worst trips that are drawn.</summary>
    public WorstTrip[] Trips { get; }

    public MapView View { get; }

    public void Draw(Canvas canvas)
    {
        if (regions is not null)
        {
            DrawRegions(canvas, regions);
        }

        if (solution.Window is Window area)
        {
            MapWriter.DrawOutline(canvas, area.Sides.Select(side => (View.ToPage(side.From), View.ToPage(side.To))));
        }

        if (report.Demand is PointSet demand)
        {
            DrawDemand(canvas, demand);
        }

        Stroke(canvas, "circle", regions is null ? [reach] : [], StationInk, 1.4);
        Point[] ends = [.. solution.OptimalSet.Select(end => end.ToPoint())];
        Stroke(canvas, "optimal-set", ends is [_, _] ? [ends] : [], StationInk, 6);
        Stroke(canvas, "worst-trips", Trips.Select(WayOut), TripInk, 2);
        Stroke(canvas, "delays", Trips.Where(trip => trip.Delay.Sign > 0).Select(WayOn), TripInk, 2, "5 5");
        if (regions is not null)
        {
            DrawHospitals(canvas, regions);
        }

        foreach (WorstTrip trip in Trips)
        {
            string name = trip.DemandPoint is int point ? report.IdOf(point) : report.Show(trip.Incident);
            new Symbol(Class: 1, Used: true).Draw(canvas, View.ToPage(trip.Incident.ToPoint()), 4.5, name);
        }

        DrawStation(canvas);
    }

    /// <summary>A box with a margin, which has an extent even around one point.</summary>
    private static Box Frame(Point[] points)
    {
        var box = new Box(points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y));
        double least = 1e-14 * (Math.Abs(box.Center.X) + Math.Abs(box.Center.Y));
        double margin = Math.Max(box.Diagonal > 0 ? 0.02 * box.Diagonal : 1, least);
        return new Box(box.MinX - margin, box.MinY - margin, box.MaxX + margin, box.MaxY + margin);
    }

    private static IEnumerable<TextLabel> LabelsAround(Point at, double gap, string text)
    {
        var label = new TextLabel([TextMetrics.Shorten(text, 11, 70)], 11, Bold: true);
        (double x, double y) = (gap + (label.Width / 2), gap + (label.Height / 2));
        Point[] steps = [new(x, 0), new(-x, 0), new(0, -y), new(0, y), new(x, -y), new(-x, y)];
        return steps.Select(step => label with { Center = new Point(at.X + step.X, at.Y + step.Y) });
    }

    private Point[] WayOut(WorstTrip trip) => Path(solution.Center, trip.Incident);

    /// <summary>The way to the hospital, or else the delay as a circle, which touches the covering one.</summary>
    private Point[] WayOn(WorstTrip trip) => trip.Hospital is int hospital
        ? Path(trip.Incident, regions!.Sites.ExactAt(hospital))
        : Circle(trip.Incident, trip.Delay);

    private Point[] Path(RootPoint from, RootPoint to) =>
        [.. solution.Metric.ShortestPath(from, to).Vertices.Select(vertex => vertex.ToPoint())];

    private Point[] Circle(RootPoint center, RootSum radius)
    {
        (Point at, double size) = (center.ToPoint(), radius.ToDouble());
        return solution.Metric.IsEuclidean
            ? [.. Enumerable.Range(0, 181).Select(i => double.SinCosPi(i / 90.0))
                .Select(way => new Point(at.X + (size * way.CosPi), at.Y + (size * way.SinPi)))]
            : [.. solution.Metric.Circle(center, radius).Vertices.Select(vertex => vertex.ToPoint())];
    }

    private void Stroke(
        Canvas canvas, string id, IEnumerable<Point[]> lines, string ink, double width, string? dash = null)
    {
        if (string.Concat(lines.Select(line => Canvas.Through(line.Select(View.ToPage)))) is { Length: > 0 } data)
        {
            canvas.Shape(
                "path", ("id", id), ("fill", "none"), ("stroke", ink), ("stroke-width", width),
                ("stroke-dasharray", dash), ("d", data));
        }
    }

    private void DrawRegions(Canvas canvas, Diagram diagram)
    {
        CancellationToken token = report.Options.CancellationToken;
        FlatDiagram flat = diagram.Flatten(1 / View.Scale, token);
        MapWriter.DrawRegions(canvas, diagram, flat, View, region => report.IdOf(region.Sites[0]), token);
    }

    /// <summary>One dot for each square of two pixels that holds a point, which bounds the size of the file.</summary>
    private void DrawDemand(Canvas canvas, PointSet demand)
    {
        IEnumerable<string> dots = demand.Select(View.ToPage).DistinctBy(at => ((int)(at.X / 2), (int)(at.Y / 2)))
            .Select(at => Canvas.Through([at]) + "h0");
        canvas.Shape(
            "path", ("id", "demand"), ("stroke", Canvas.FaintInk),
            ("stroke-width", Math.Clamp(100 / Math.Sqrt(demand.Count), 2, 6)), ("d", string.Concat(dots)));
    }

    private void DrawHospitals(Canvas canvas, Diagram diagram)
    {
        int[] shown = [.. Enumerable.Range(0, diagram.Sites.Count).Where(site => View.Shows(diagram.Sites[site]))];
        double size = Math.Clamp(60 / Math.Sqrt(shown.Length), 1.5, 6);
        var space = new LabelSpace();
        space.TakeSquare(View.ToPage(solution.Center.ToPoint()), Symbol.Extent * StationSize);
        foreach (Point[] way in Trips.Select(WayOut).Concat(Trips.Select(WayOn)))
        {
            for (int i = 1; i < way.Length; i++)
            {
                space.TakeSegment(View.ToPage(way[i - 1]), View.ToPage(way[i]));
            }
        }

        canvas.Open("g", ("id", "hospitals"), ("font-weight", "bold"), ("text-anchor", "middle"));
        foreach (int site in shown)
        {
            Point at = View.ToPage(diagram.Sites[site]);
            new Symbol(Class: 5, Used: true) { Color = HospitalInk }.Draw(canvas, at, size, report.IdOf(site));
            space.TakeSquare(at, size);
        }

        foreach (int site in shown.Where(site => shown.Length <= 40 || Trips.Any(trip => trip.Hospital == site)))
        {
            Point at = View.ToPage(diagram.Sites[site]);
            space.Place(LabelsAround(at, size + 2, report.IdOf(site)))?.Draw(canvas, HospitalInk);
        }

        canvas.Close();
    }

    private void DrawStation(Canvas canvas)
    {
        canvas.Open("g", ("id", "station"));
        new Symbol(Class: 6, Used: true) { Color = StationInk }.Draw(
            canvas, View.ToPage(solution.Center.ToPoint()), StationSize, $"Station {report.Show(solution.Center)}");
        canvas.Close();
    }
}
