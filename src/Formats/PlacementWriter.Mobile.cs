using ExactVoronoi.Formats.Placements;
using ExactVoronoi.Location;

namespace ExactVoronoi.Formats;

public static partial class PlacementWriter
{
    /// <summary>Writes the fields of a fixed placement. Each facility has its time slot as a third number.</summary>
    public static void WriteJson(MobilePlacement placement, Stream output, WriteOptions? options = null)
    {
        MapPlane plane = Checked(placement, output, options).PlaneOfDiagram;
        SolutionJson.Write(
            placement,
            placement.Facilities.Select(plane.FromPlane).Zip(placement.Slots, (at, slot) => new[] { at.X, at.Y, slot }),
            output,
            ("cost_error", SolutionJson.Number(placement.CostError)),
            ("shares", SolutionJson.List(placement.Shares)));
    }

    /// <summary>Draws all positions, numbered by slot, and each slot alone, beside the convergence curve.</summary>
    public static void WriteSvg(MobilePlacement placement, Stream output, WriteOptions? options = null) =>
        new MobileMap(placement, Checked(placement, output, options)).Page().WriteSvg(output);

    /// <summary>Writes a page that needs no other file, with that picture and a table of the facilities.</summary>
    public static void WriteHtml(MobilePlacement placement, Stream output, WriteOptions? options = null)
    {
        var map = new MobileMap(placement, Checked(placement, output, options));
        map.Page().WriteHtml(output, map.Table());
    }
}
