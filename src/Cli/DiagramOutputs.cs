using System.Text;

namespace ExactVoronoi.Cli;

/// <summary>
/// A diagram's outputs, in the formats that their extensions name, with the files that go beside them.
/// </summary>
internal sealed class DiagramOutputs
{
    private const string Shapefile = ".shp", Table = ".csv";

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
        [".shx", ".dbf", ".cpg", ProjectionFile.Extension, ".qix", ".sbn", ".sbx", ".qpj"];

    private readonly Output[] outputs;

    /// <param name="paths">The outputs.</param>
    /// <param name="inputs">Every file that the run reads.</param>
    /// <exception cref="UsageException">An extension names no format.</exception>
    public DiagramOutputs(string[] paths, string[] inputs) => outputs = Array.ConvertAll(paths, path =>
    {
        string format = Flag.RequireExtension("-o", path, [.. Writers.Keys, Shapefile]);
        bool hasProjection = format == Shapefile || (format == Table && !paths.Any(other => IsTwin(path, other)));
        return new Output(path, format, hasProjection ? new ProjectionFile(path, paths, inputs) : null);
    });

    /// <summary>Every file that may be written or removed.</summary>
    public IEnumerable<string> Paths => outputs.SelectMany(output => output.Files);

    /// <exception cref="UsageException">The tolerance is too small, or a Shapefile can have no .prj file.</exception>
    public void Write(OutputFiles files, Diagram diagram, WriteOptions options, Terminal terminal)
    {
        try
        {
            foreach (Output output in outputs)
            {
                using var progress = new ProgressBar(terminal, $"Writing {Path.GetFileName(output.Path)}");
                options = options with { Progress = progress };
                (string path, string format, ProjectionFile? projection) = output;
                if (format == Shapefile)
                {
                    WriteShapefile(files, output, diagram, options);
                    continue;
                }

                files.Write(path, stream => Writers[format](diagram, stream, options));
                if (projection is not null)
                {
                    WriteProjection(files, output, options);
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

    /// <summary>Whether an output is the Shapefile of a table's name, which writes the .prj file of both.</summary>
    private static bool IsTwin(string table, string other) =>
        RealPath.Comparer.Equals(RealPath.Of(other), RealPath.Of(Beside(table, Shapefile)));

    private static void WriteShapefile(OutputFiles files, Output output, Diagram diagram, WriteOptions options)
    {
        if (output.Projection!.WhyUnfit(options) is string cause)
        {
            throw new UsageException(
                $"{output.Path}: A Shapefile needs {Beside(output.Path, ProjectionFile.Extension)}. {cause} " +
                "Give the output another name.");
        }

        files.WriteTogether(output.Files, create => DiagramWriter.WriteShapefile(
            diagram,
            extension => Beside(output.Path, extension) is var part && output.Files.Contains(part)
                ? create(part)
                : Stream.Null,
            options));
    }

    private static void WriteProjection(OutputFiles files, Output table, WriteOptions options)
    {
        string path = Beside(table.Path, ProjectionFile.Extension);
        string? cause = table.Projection!.WhyUnfit(options);
        if (cause is null && !table.Projection.IsForeign)
        {
            if (options.PlaneOfDiagram.CoordinateSystem?.Wkt is string wkt)
            {
                files.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(wkt)));
            }
            else if (File.Exists(table.Path))
            {
                // The old table's system would be taken for the new one's.
                files.WriteTogether([path], _ => { });
            }
            else if (File.Exists(path))
            {
                cause = "The system is unknown.";
            }
        }

        if (cause is not null)
        {
            options.Warn?.Invoke(
                $"{path} was not written, so a GIS may not find the coordinate system of {table.Path}. {cause}");
        }
    }

    private sealed record Output(string Path, string Format, ProjectionFile? Projection)
    {
        public string[] Files =>
        [
            Path,
            .. (Format == Shapefile ? ShapefileParts : [ProjectionFile.Extension])
                .Where(extension => extension != ProjectionFile.Extension || Projection is { IsForeign: false })
                .Select(extension => Beside(Path, extension)),
        ];
    }
}
