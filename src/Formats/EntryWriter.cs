using ExactVoronoi.Formats.Entry;

namespace ExactVoronoi.Formats;

/// <summary>
/// Writes a <see cref="Prospect"/> or a <see cref="BestPosition"/>, in the coordinates that the options' sites came in.
/// Streams stay open.
/// </summary>
public static class EntryWriter
{
    /// <summary>
    /// Writes an object with the location, area and demand, and for a search its history and how it ended.
    /// </summary>
    /// <exception cref="ArgumentException">The options describe other sites.</exception>
    public static void WriteJson(Prospect prospect, Stream output, WriteOptions? options = null) =>
        ReportOf(prospect, output, options).WriteJson(output);

    /// <summary>Writes the table x,y,demand or lon,lat,demand: the one position, or each node of a search.</summary>
    /// <exception cref="ArgumentException">The options describe other sites.</exception>
    public static void WriteCsv(Prospect prospect, Stream output, WriteOptions? options = null) =>
        ReportOf(prospect, output, options).WriteCsv(output);

    /// <summary>Draws the catchment among the sites, and for a search the heat map and the convergence curve.</summary>
    /// <exception cref="ArgumentException">The options describe other sites.</exception>
    public static void WriteSvg(Prospect prospect, Stream output, WriteOptions? options = null) =>
        ReportOf(prospect, output, options).WriteSvg(output);

    /// <summary>Writes a page that needs no other file, with the picture and its numbers.</summary>
    /// <exception cref="ArgumentException">The options describe other sites.</exception>
    public static void WriteHtml(Prospect prospect, Stream output, WriteOptions? options = null) =>
        ReportOf(prospect, output, options).WriteHtml(output);

    private static EntryReport ReportOf(Prospect prospect, Stream output, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(prospect);
        ArgumentNullException.ThrowIfNull(output);
        return new EntryReport(prospect, WriteOptions.ForSites(prospect.Competitor.Sites.Count, options));
    }
}
