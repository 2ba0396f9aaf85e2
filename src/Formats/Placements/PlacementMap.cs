using ExactVoronoi.Formats.Svg;
using static System.FormattableString;

namespace ExactVoronoi.Formats.Placements;

/// <summary>Shows a placement: the facilities' regions, the demand if it is points, and any route.</summary>
internal sealed class PlacementMap(Placement placement, WriteOptions options) : IPlacementMap
{
    private const double Side = 520;
    private const int MostDots = 5000;

    private readonly MapView view = new(placement.Window.Bounds, [], Side, Side);

    private string Noun => placement.MaxStep is null ? "Facility" : "Stop";

    public SolutionPage Page()
    {
        (int count, string? units) = (placement.Facilities.Count, options.UnitsOfDiagram);
        string title = placement.MaxStep is double limit
            ? Invariant($"A closed route of {Wording.Count(count, "stop")}, steps up to {limit:G6} {units}").TrimEnd()
            : Invariant($"{count:N0} {(count == 1 ? "facility" : "facilities")}");
        string metric = placement.Metric.IsEuclidean ? "" : $" under the metric {placement.Metric}";
        string meaning =
            $"The mean {placement.TravelCost}{metric} to the nearest {Noun.ToLowerInvariant()} is minimized.";
        meaning = options.Title is null ? meaning : $"{title}. {meaning}";
        return new SolutionPage(options.Title ?? title, meaning, new(view.Width, view.Height), Draw)
        {
            Placement = placement,
            Notes = [$"Demand: {DescribeDemand(placement.Demand)}."],
            Bar = (view.Scale, units),
        };
    }

    public IEnumerable<string[]> Table()
    {
        yield return [Noun, "x", "y", "Share of the demand"];
        for (int i = 0; i < placement.Facilities.Count; i++)
        {
            Point at = options.PlaneOfDiagram.PositionOf(placement.Facilities[i]);
            yield return [SiteTable.DefaultId(i), Invariant($"{at.X:G10}"), Invariant($"{at.Y:G10}"), ShareOf(i)];
        }
    }

    public static string DescribeDemand(Demand demand) => demand switch
    {
        { Points.Count: > MostDots } => Invariant($"{demand.Points.Count:N0} points, some shown as gray dots"),
        { Points: not null } => $"{Wording.Count(demand.Points.Count, "point")}, shown as gray dots by weight",
        { IsUniform: true } => "uniform",
        { Radial.Linear: 0 } => "Tanner-Sherratt, densest in the middle",
        { Radial: not null } => "Newling, densest on a ring",
        _ => "a given density",
    };

    private string ShareOf(int facility) => Invariant($"{100 * placement.Shares[facility]:0.00}%");

    private void Draw(Canvas canvas)
    {
        Diagram diagram = Voronoi.Build(
            placement.Facilities,
            new NearestModel().Under(placement.Metric),
            placement.Window,
            new BuildOptions { CancellationToken = options.CancellationToken });
        MapWriter.DrawRegions(
            canvas,
            diagram,
            diagram.Flatten(0.02 / view.Scale, options.CancellationToken),
            view,
            region => $"{Noun} {region.Sites[0] + 1}: {ShareOf(region.Sites[0])}",
            options.CancellationToken);
        MapWriter.DrawOutline(
            canvas, placement.Window.Sides.Select(side => (view.ToPage(side.From), view.ToPage(side.To))));
        DrawDemand(canvas, placement.Demand, placement.Window, view);
        Point[] spots = [.. placement.Facilities.Select(view.ToPage)];
        if (placement.MaxStep is not null)
        {
            canvas.Shape(
                "path",
                ("id", "route"),
                ("fill", "none"),
                ("stroke", new Symbol(1, true).Color),
                ("stroke-width", 1.6),
                ("d", Canvas.Through(spots) + "Z"));
        }

        double radius = Math.Clamp(0.07 * view.Scale * Math.Sqrt(placement.Window.Area / spots.Length), 0.5, 5);
        canvas.Open("g", ("id", "facilities"), ("fill", new Symbol(0, true).Color), ("pointer-events", "none"));
        Array.ForEach(spots, spot => canvas.Shape("circle", ("cx", spot.X), ("cy", spot.Y), ("r", radius)));
        canvas.Close();
    }

    public static void DrawDemand(Canvas canvas, Demand demand, Window window, MapView view)
    {
        if (demand is not { Points: PointSet points, Weights: var weights })
        {
            return;
        }

        int[] inside = demand.PointsIn(window);
        int stride = (inside.Length + MostDots - 1) / MostDots;
        (double heaviest, double largest) =
            (inside.Max(i => weights[i]), Math.Clamp(60 / Math.Sqrt(inside.Length), 1.5, 8));
        canvas.Open(
            "g", ("id", "demand"), ("fill", Canvas.FaintInk), ("fill-opacity", 0.45), ("pointer-events", "none"));
        foreach (int i in inside.Where((_, position) => position % stride == 0))
        {
            Point at = view.ToPage(points[i]);
            canvas.Shape(
                "circle", ("cx", at.X), ("cy", at.Y), ("r", Math.Max(0.7, largest * Math.Sqrt(weights[i] / heaviest))));
        }

        canvas.Close();
    }
}
