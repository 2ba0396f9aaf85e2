using ExactVoronoi;
using ExactVoronoi.Formats;

namespace Samples;

/// <summary>
/// The paths that keep farthest from a part's walls, and from its bolts, as a CAD plug-in would hand them to its host.
/// </summary>
public static class ClearanceCurves
{
    /// <summary>Writes walls.dxf and bolts.dxf, and returns a spline for each inner edge.</summary>
    public static IReadOnlyList<(Curve Curve, Spline Spline)> Run(Workspace workspace)
    {
        Window sheet = Window.Rectangle(-4, -1, 4, 5);
        Diagram walls = Voronoi.NearestShape([Shape.Segment(new(-9, 0), new(9, 0)), Shape.FromPoint(new(0, 2))], sheet);
        Diagram bolts = Voronoi.NearestCircle([new(-2, 2), new(2, 2)], [1.5, 0.5], sheet);

        List<(Curve, Spline)> entities = [];
        foreach (Edge edge in walls.Edges.Concat(bolts.Edges).Where(edge => !edge.IsOutline))
        {
            // Lines, parabolas and hyperbolas are rational splines as they are, so the tolerance does not matter.
            Spline spline = Spline.Of(edge, tolerance: 1e-6);
            entities.Add((edge.Curve, spline));
            workspace.Print($"{Describe(edge.Curve)}: {edge.Length:F4} long, a spline of degree {spline.Degree}");
        }

        using Stream first = workspace.Create("walls.dxf"), second = workspace.Create("bolts.dxf");
        DiagramWriter.WriteDxf(walls, first, new WriteOptions { Ids = ["wall", "pin"] });
        DiagramWriter.WriteDxf(bolts, second, new WriteOptions { Ids = ["M30", "M10"] });
        return entities;
    }

    private static string Describe(Curve curve) => curve switch
    {
        Line or RootLine => "A line",
        Parabola parabola => $"A parabola around {parabola.Focus}",
        Hyperbola hyperbola => $"A hyperbola between {hyperbola.Foci.Left} and {hyperbola.Foci.Right}",
        _ => "A curve",
    };
}
