using ExactVoronoi.Formats.GeoJson;
using ExactVoronoi.Formats.Svg;

namespace ExactVoronoi.Formats;

/// <summary>Writes diagrams to streams, which stay open. The same diagram and options give the same bytes.</summary>
public static class DiagramWriter
{
    /// <summary>
    /// Writes a GeoJSON FeatureCollection with one feature for each region. Its properties are "sites", "label" and
    /// the true "area". A region too thin for doubles has a null geometry.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteGeoJson(Diagram diagram, Stream output, WriteOptions? options = null) =>
        RegionWriter.Write(diagram, output, Checked(diagram, output, options));

    /// <summary>
    /// Writes an SVG map with a title, a legend and a scale bar. Neighbors differ in color, and a region is labeled
    /// where its label fits inside it.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteSvg(Diagram diagram, Stream output, WriteOptions? options = null) =>
        new MapWriter(diagram, Checked(diagram, output, options)).Write(output);

    private static WriteOptions Checked(Diagram diagram, Stream output, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new WriteOptions();
        int sites = diagram.Sites.Count;
        return (options.Sites?.Ids.Count ?? sites) == sites && (options.Classes?.Count ?? sites) == sites
            ? options
            : throw new ArgumentException(
                $"The table and classes must have the diagram's {sites} sites.", nameof(options));
    }
}
