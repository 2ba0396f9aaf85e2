using System.Text;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Cli;

/// <summary>
/// A diagram's outputs, in the formats that their extensions name, with the files that go beside them.
/// </summary>
internal sealed class DiagramOutputs
{
    private const string Shapefile = ".shp", Table = ".csv", Projection = ".prj";

    private static readonly Dictionary<string, Action<Diagram, Stream, WriteOptions>> Writers = new()
    {
        [".geojson"] = DiagramWriter.WriteGeoJson,
        [".gpkg"] = DiagramWriter.WriteGeoPackage,
        [Table] = DiagramWriter.WriteCsv,
        [".svg"] = DiagramWriter.WriteSvg,
        [".html"] = DiagramWriter.WriteHtml,
        [".dxf"] = DiagramWriter.WriteDxf,
    };

    // Those that are not written are removed, since an old index or projection would be taken for the new file's.
    private static readonly string[] ShapefileParts =
        [".shx", ".dbf", ".cpg", Projection, ".qix", ".sbn", ".sbx", ".qpj"];

    private readonly (string Path, string Format)[] outputs;

    /// <exception cref="UsageException">An extension names no format.</exception>
    public DiagramOutputs(string[] paths) =>
        outputs = [.. paths.Select(path => (path, Flag.RequireExtension("-o", path, [.. Writers.Keys, Shapefile])))];

    /// <summary>Every file that may be written or removed.</summary>
    public IEnumerable<string> Paths => outputs.SelectMany(output => (output.Format switch
    {
        Shapefile => ShapefileParts,
        Table when OwnsProjection(output.Path) => [Projection],
        _ => [],
    }).Select(extension => Beside(output.Path, extension)).Prepend(output.Path));

    /// <exception cref="UsageException">The tolerance is too small.</exception>
    public void Write(OutputFiles files, Diagram diagram, WriteOptions options, Terminal terminal)
    {
        try
        {
            foreach ((string path, string format) in outputs)
            {
                if (format == Shapefile)
                {
                    files.WriteTogether(
                        [path, .. ShapefileParts.Select(extension => Beside(path, extension))],
                        create => DiagramWriter.WriteShapefile(
                            diagram, extension => create(Beside(path, extension)), options));
                    continue;
                }

                files.Write(path, stream => Writers[format](diagram, stream, options));
                if (format == Table)
                {
                    WriteProjection(files, path, options);
                }
                else if (format == ".dxf" && options.PlaneOfDiagram is { IsProjected: true } plane)
                {
                    terminal.Note($"{path} is in the local plane, where its curves are exact: {plane}");
                }
            }
        }
        catch (ArgumentOutOfRangeException e) when (e.ParamName == "tolerance")
        {
            throw new UsageException($"{Wording.ReasonOf(e)} Give a larger --tolerance.", e);
        }
    }

    private static string Beside(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? path
        : Path.ChangeExtension(
            path, Path.GetExtension(path).Any(char.IsLower) ? extension : extension.ToUpperInvariant());

    private bool HasNewShapefile(string table) =>
        outputs.Any(
            output => RealPath.Comparer.Equals(RealPath.Of(output.Path), RealPath.Of(Beside(table, Shapefile))));

    /// <summary>GDAL takes a table's system from the .prj file of its name, which may be a Shapefile's.</summary>
    private bool OwnsProjection(string table) => !HasNewShapefile(table) && !File.Exists(Beside(table, Shapefile));

    private void WriteProjection(OutputFiles files, string table, WriteOptions options)
    {
        (string path, string? wkt) = (Beside(table, Projection), options.PlaneOfDiagram.CoordinateSystem?.Wkt);
        if (wkt is not null && OwnsProjection(table))
        {
            files.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(wkt)));
        }
        else if (!HasNewShapefile(table) && (File.Exists(path) ? File.ReadAllText(path).Trim() : null) != wkt)
        {
            options.Warn?.Invoke($"{path} was not written, so a GIS may not find the coordinate system of {table}.");
        }
    }
}
