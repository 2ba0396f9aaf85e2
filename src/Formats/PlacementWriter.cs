using System.Diagnostics.CodeAnalysis;
using ExactVoronoi.Formats.Placements;

namespace ExactVoronoi.Formats;

/// <summary>
/// Writes where facilities should go, as JSON or as a picture. Points are in the coordinate system of the options'
/// plane, and lengths and costs in the plane's own unit. Streams stay open.
/// </summary>
[SuppressMessage(
    "ApiDesign", "RS0026", Justification = "The overloads differ in their first parameter, so no call is ambiguous.")]
public static class PlacementWriter
{
    /// <summary>
    /// Writes "facilities", "cost", "iterations", "converged", "optimum", "cost_error", "shares" and "history". A
    /// mobile facility has its time slot as a third number.
    /// </summary>
    public static void WriteJson(Placement placement, Stream output, WriteOptions? options = null) =>
        PlacementJson.Write(placement, Checked(placement, output, options), output);

    /// <summary>
    /// Draws the facilities beside the convergence curve: fixed ones on their exact diagram and with any route, and
    /// mobile ones all together and slot by slot.
    /// </summary>
    public static void WriteSvg(Placement placement, Stream output, WriteOptions? options = null) =>
        MapOf(placement, Checked(placement, output, options)).Page().WriteSvg(output);

    /// <summary>Writes a page that needs no other file, with that picture and a table of the facilities.</summary>
    public static void WriteHtml(Placement placement, Stream output, WriteOptions? options = null)
    {
        IPlacementMap map = MapOf(placement, Checked(placement, output, options));
        map.Page().WriteHtml(output, map.Table());
    }

    /// <summary>
    /// Writes a station's "center", "radius", "optimal_set" and "worst_trips". The options' sites are the demand points
    /// or the hospitals.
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

    private static IPlacementMap MapOf(Placement placement, WriteOptions options) =>
        placement is MobilePlacement mobile ? new MobileMap(mobile, options) : new PlacementMap(placement, options);

    private static WriteOptions Checked(Placement placement, Stream output, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(placement);
        ArgumentNullException.ThrowIfNull(output);
        return options ?? new WriteOptions();
    }
}
