using ExactVoronoi.Formats.Placements;
using ExactVoronoi.Location;

namespace ExactVoronoi.Formats;

public static partial class PlacementWriter
{
    /// <summary>
    /// Writes a station's "center", "radius", "optimal_set" and "worst_trips". Points are in the input's coordinate
    /// system, and lengths in the plane's unit. The options' sites are the demand points or the hospitals.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the solution.</exception>
    public static void WriteJson(MinimaxSolution solution, Stream output, WriteOptions? options = null) =>
        MinimaxJson.Write(MinimaxReport.Checked(solution, output, options), output);

    /// <summary>Draws the area or the demand points, the hospitals' regions, the station and the worst trips.</summary>
    /// <exception cref="ArgumentException">The options do not fit the solution.</exception>
    public static void WriteSvg(MinimaxSolution solution, Stream output, WriteOptions? options = null) =>
        new MinimaxPage(MinimaxReport.Checked(solution, output, options)).WriteSvg(output);

    /// <summary>Writes the same picture and a table of the worst trips, as a page that needs no network.</summary>
    /// <exception cref="ArgumentException">The options do not fit the solution.</exception>
    public static void WriteHtml(MinimaxSolution solution, Stream output, WriteOptions? options = null) =>
        new MinimaxPage(MinimaxReport.Checked(solution, output, options)).WriteHtml(output);
}
