using ExactVoronoi.Shapes;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks the faces of a diagram of shapes whose edges have passed. An island that touches no edge is found only by
/// probes, which are the shapes' corners and a grid.
/// </summary>
internal sealed class ShapeFaces(Diagram diagram, ShapeSearch search)
{
    private const int GridSize = 24;

    private readonly DecimalScale scale = diagram.Sites.Scale;
    private readonly ErrorBounds errors = new(diagram);

    public static string? OrientationFault(Face face) =>
        face.Area > 0 ? null : $"{FaultNames.Of(face)} is inside out: its area is {FaultNames.Amount(face.Area)}.";

    public Probe[] Probes()
    {
        Box box = diagram.Window.Bounds;
        IEnumerable<Point> grid =
            from column in Enumerable.Range(0, GridSize)
            from row in Enumerable.Range(0, GridSize)
            select new Point(
                box.MinX + (box.Width * (column + 0.37) / GridSize), box.MinY + (box.Height * (row + 0.59) / GridSize));
        return [.. diagram.Shapes.SelectMany(shape => shape.Corners).Concat(grid)
            .Select(world => new Probe(new Point(scale.ToUnits(world.X).Mid, scale.ToUnits(world.Y).Mid), scale))];
    }

    /// <summary>Checks that the diagram locates a probe in the region of a nearest shape.</summary>
    public string? WinnerFault(Probe probe)
    {
        if (!diagram.TryLocate(new ExactPoint(scale.ToWorld((RationalPoint)probe.Units)), out Region region))
        {
            return null;
        }

        probe.Region = region;
        List<int> nearest = search.Nearest(probe.Units).Rows;
        return nearest.Contains(region.Index)
            ? null
            : $"At {probe.World}, shape {nearest.Min()} is nearer than {region}.";
    }

    /// <summary>
    /// Checks that the region's edges enclose its probes. Point location does not show that, as it does not use the
    /// DCEL.
    /// </summary>
    public string? ContainmentFault(IGrouping<Region, Probe> probes)
    {
        var outline = new RegionOutline(probes.Key, errors.Rounding);
        return probes.FirstOrDefault(probe => !outline.MayContain(probe.World, errors.Rounding)) is { } stray
            ? $"At {stray.World}, {probes.Key} is the nearest, but none of its faces is there."
            : null;
    }
}
