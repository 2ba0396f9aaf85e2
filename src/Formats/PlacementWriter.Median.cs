using ExactVoronoi.Formats.Placements;
using ExactVoronoi.Location;

namespace ExactVoronoi.Formats;

public static partial class PlacementWriter
{
    /// <summary>
    /// Writes "facilities", "cost", "iterations", "converged", "optimum", "cost_error", "shares" and "history". The
    /// facilities are in the coordinate system of the options' plane, and costs in the plane's own unit.
    /// </summary>
    public static void WriteJson(Placement placement, Stream output, WriteOptions? options = null)
    {
        MapPlane plane = Checked(placement, output, options).PlaneOfDiagram;
        SolutionJson.Write(
            placement,
            placement.Facilities.Select(plane.FromPlane).Select(point => new[] { point.X, point.Y }),
            output,
            ("cost_error", SolutionJson.Number(placement.CostError)),
            ("shares", SolutionJson.List(placement.Shares)));
    }

    /// <summary>Draws the facilities on their exact diagram, with any route, beside the convergence curve.</summary>
    public static void WriteSvg(Placement placement, Stream output, WriteOptions? options = null) =>
        new PlacementMap(placement, Checked(placement, output, options)).Page().WriteSvg(output);

    /// <summary>Writes a page that needs no other file, with that picture and a table of the facilities.</summary>
    public static void WriteHtml(Placement placement, Stream output, WriteOptions? options = null)
    {
        var map = new PlacementMap(placement, Checked(placement, output, options));
        map.Page().WriteHtml(output, map.Table());
    }

    private static WriteOptions Checked(Solution placement, Stream output, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(placement);
        ArgumentNullException.ThrowIfNull(output);
        return options ?? new WriteOptions();
    }
}
