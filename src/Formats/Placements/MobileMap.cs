using ExactVoronoi.Formats.Svg;
using static System.FormattableString;

namespace ExactVoronoi.Formats.Placements;

/// <summary>Shows mobile facilities: the whole period on one map, and below it a small map for each slot.</summary>
internal sealed class MobileMap(MobilePlacement placement, WriteOptions options) : IPlacementMap
{
    private const double Side = 520, Gap = 14, Small = (Side - ((Columns - 1) * Gap)) / Columns, Heading = 32;
    private const int Columns = 6, MostSlots = 12;

    /// <summary>A smaller disc has no room for its number.</summary>
    private const double LeastNumbered = 6;

    private readonly MapView view = new(placement.Window.Bounds, [], Side, Side);
    private readonly MapView inset = new(placement.Window.Bounds, [], Small, Small);

    private int Count => placement.Facilities.Count / placement.Period;

    private int Shown => Math.Min(placement.Period, MostSlots);

    public SolutionPage Page()
    {
        string title = Invariant($"{Count:N0} mobile {(Count == 1 ? "facility" : "facilities")} in ")
            + Invariant($"{Wording.Count(placement.Period, "time slot")}, α = {placement.Alpha:G6}");
        string meaning = "The mean of d² + α²t² is minimized, for a distance d and a shift in time t. "
            + "Colors and numbers tell the slots, and later ones lie on top.";
        string[] cut = Shown < placement.Period ? [$"The small maps show the first {Shown} slots."] : [];
        var size = new Point(
            Math.Max(view.Width, (Math.Min(Shown, Columns) * (Small + Gap)) - Gap),
            InsetAt(Shown - 1).Y + inset.Height);
        meaning = options.Title is null ? meaning : $"{title}. {meaning}";
        return new SolutionPage(options.Title ?? title, meaning, size, Draw)
        {
            Placement = placement,
            Notes = [$"Demand: {PlacementMap.DescribeDemand(placement.Demand)}.", .. cut],
            Bar = (view.Scale, options.UnitsOfDiagram),
        };
    }

    public IEnumerable<string[]> Table() => placement.Facilities
        .Select(options.PlaneOfDiagram.PositionOf)
        .Select((at, i) => new[]
        {
            Invariant($"{placement.Slots[i]}"),
            Invariant($"{at.X:G10}"),
            Invariant($"{at.Y:G10}"),
            Invariant($"{100 * placement.Shares[i]:0.00}%"),
        })
        .Prepend(["Slot", "x", "y", "Share of the demand"]);

    private Point InsetAt(int slot) =>
        new(slot % Columns * (Small + Gap), view.Height + Heading + (slot / Columns * (inset.Height + Heading)));

    private void Draw(Canvas canvas)
    {
        MapWriter.DrawOutline(canvas, Outline(view));
        PlacementMap.DrawDemand(canvas, placement.Demand, placement.Window, view);
        DrawFacilities(canvas, view, 0, placement.Facilities.Count, 9);
        string outline = string.Concat(Outline(inset).Select(side => Canvas.Through([side.From, side.To])));
        for (int slot = 0; slot < Shown; slot++)
        {
            canvas.Open("g", ("transform", MapWriter.Shift(InsetAt(slot).X, InsetAt(slot).Y)));
            canvas.Text(new Point(0, -10), Invariant($"Slot {slot}"), 11, ("fill", Canvas.FaintInk));
            canvas.Shape("path", ("fill", "none"), ("stroke", Canvas.FaintInk), ("stroke-width", 0.7), ("d", outline));
            DrawFacilities(canvas, inset, slot * Count, Count, 3.5);
            canvas.Close();
        }
    }

    private IEnumerable<(Point From, Point To)> Outline(MapView map) =>
        placement.Window.Sides.Select(side => (map.ToPage(side.From), map.ToPage(side.To)));

    private void DrawFacilities(Canvas canvas, MapView map, int first, int count, double largest)
    {
        double radius = Math.Clamp(0.25 * map.Scale * Math.Sqrt(placement.Window.Area / count), 0.5, largest);
        for (int i = first; i < first + count; i++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            (Point at, int slot) = (map.ToPage(placement.Facilities[i]), placement.Slots[i]);
            canvas.Shape("circle", ("cx", at.X), ("cy", at.Y), ("r", radius), ("fill", new Symbol(slot, true).Color));
            if (radius >= LeastNumbered)
            {
                double size = radius * (slot < 100 ? 1.25 : 1);
                canvas.Text(at, Invariant($"{slot}"), size, ("fill", Canvas.Paper), ("text-anchor", "middle"));
            }
        }
    }
}
