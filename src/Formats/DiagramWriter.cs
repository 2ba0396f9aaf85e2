using ExactVoronoi.Formats.Html;
using ExactVoronoi.Formats.Svg;
using ExactVoronoi.Formats.Writers;
using ExactVoronoi.Formats.Writers.Dxf;

namespace ExactVoronoi.Formats;

/// <summary>
/// Writes diagrams to streams, which stay open. The same diagram and options give the same bytes. The GIS formats are
/// in the input's coordinate system, and the drawings in the diagram's plane.
/// </summary>
public static class DiagramWriter
{
    /// <summary>
    /// Writes a GeoJSON FeatureCollection with one feature for each region. Its properties are "sites", "label" and
    /// the true "area", and a lone site's attributes. A region too thin for doubles has a null geometry.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteGeoJson(Diagram diagram, Stream output, WriteOptions? options = null) =>
        Write(diagram, output, options, own => RegionWriter.Write(
            new Layers(diagram, own).Regions(own.Meter), own.PlaneOfDiagram.CoordinateSystem, output));

    /// <summary>Writes the regions as a UTF-8 table: the properties of the GeoJSON, and then "wkt".</summary>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteCsv(Diagram diagram, Stream output, WriteOptions? options = null) =>
        Write(diagram, output, options,
            own => WktTableWriter.Write(new Layers(diagram, own).Regions(own.Meter), output));

    /// <summary>
    /// Writes a GeoPackage with the layers "regions", "edges" and "sites". It is built in a temporary file.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteGeoPackage(Diagram diagram, Stream output, WriteOptions? options = null) =>
        Write(diagram, output, options, own =>
        {
            (var layers, ProgressMeter meter) = (new Layers(diagram, own), own.Meter);
            GeoPackageWriter.Write(
                [layers.Regions(meter.Part(0.6)), layers.Edges(meter.Part(0.35)), layers.Sites(meter.Part(0.05))],
                output,
                own);
        });

    /// <summary>Writes the regions as a Shapefile.</summary>
    /// <param name="diagram">The diagram.</param>
    /// <param name="create">
    /// Gives a new, seekable stream for each extension: ".shp", ".shx", ".dbf", ".cpg" and, if the coordinate system
    /// is known, ".prj". Unlike the other writers' streams, these are disposed.
    /// </param>
    /// <param name="options">What the output says beyond the shapes.</param>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteShapefile(Diagram diagram, Func<string, Stream> create, WriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(create);
        Write(diagram, Stream.Null, options, own =>
            ShapefileWriter.Write(new Layers(diagram, own).Regions(own.Meter), create, own));
    }

    /// <summary>Writes a DXF drawing whose edges are the lines and splines of <see cref="Spline.Of"/>.</summary>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteDxf(Diagram diagram, Stream output, WriteOptions? options = null) =>
        Write(diagram, output, options, own => new DrawingWriter(diagram, own).Write(output));

    /// <summary>Writes an interactive map as one HTML page that needs no network.</summary>
    /// <remarks>
    /// At the pointer, the page shows the tour and its length, or else the distance to each site, which ends at the
    /// nearest point of a circle or shape. It finds the region among the drawn polygons, so within the tolerance of a
    /// boundary it may show the neighbor.
    /// </remarks>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteHtml(Diagram diagram, Stream output, WriteOptions? options = null) =>
        Write(diagram, output, options, own => new PageWriter(diagram, own).Write(output));

    /// <summary>
    /// Writes an SVG map with a title, a legend and a scale bar. Neighbors differ in color, and a region is labeled
    /// where its label fits inside it.
    /// </summary>
    /// <remarks>
    /// Circles and shapes are drawn over the regions, dashed if no region chooses them, and a crowded map of them has
    /// no labels. On any other crowded map, only the sites of labeled regions are labeled. Above 1,000 chosen sites
    /// there are no labels. Ids of more than five characters get keys, which the legend lists for up to 100 sites.
    /// Beyond that, the keys are row numbers.
    /// </remarks>
    /// <exception cref="ArgumentException">The options do not fit the diagram.</exception>
    public static void WriteSvg(Diagram diagram, Stream output, WriteOptions? options = null) =>
        Write(diagram, output, options, own => new MapWriter(diagram, own).Write(output));

    private static void Write(Diagram diagram, Stream output, WriteOptions? options, Action<WriteOptions> write)
    {
        var meter = new ProgressMeter(options?.Progress);
        write(Checked(diagram, output, options) with { Meter = meter });
        meter.Finish();
    }

    private static WriteOptions Checked(Diagram diagram, Stream output, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        ArgumentNullException.ThrowIfNull(output);
        if (!diagram.Window.IsBounded)
        {
            throw new ArgumentException("Only a diagram in a bounded window can be written.", nameof(diagram));
        }

        int sites = diagram.Sites.Count;
        return (options?.Classes?.Count ?? sites) == sites
            ? WriteOptions.ForSites(sites, options)
            : throw new ArgumentException($"The classes must have the diagram's {sites} sites.", nameof(options));
    }
}
