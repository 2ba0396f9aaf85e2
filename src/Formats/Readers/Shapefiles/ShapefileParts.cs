namespace ExactVoronoi.Formats.Readers.Shapefiles;

/// <summary>Reads a Shapefile from its parts, which lie in a folder or a ZIP archive.</summary>
internal static class ShapefileParts
{
    public static readonly string[] Extensions = [".shx", ".dbf", ".prj", ".cpg"];

    /// <summary>Reads the bytes of a .shp file, with whichever other parts there are for their extensions.</summary>
    /// <exception cref="InputException">A part is damaged.</exception>
    public static Layer Read(
        string path, ArraySegment<byte> bytes, Func<string, ArraySegment<byte>?> part, ReadOptions options)
    {
        var shapes = new ShapeRecords(path, bytes);
        (Table table, List<int> records) = part(".dbf") is { } dbf
            ? new DbaseReader(path, dbf).Read(shapes.Count, Text(".cpg"), options)
            : WithoutAttributes(path, shapes.Count, options);
        string? prj = Text(".prj");
        if (prj is null && options is { CoordinateSystem: null, Planar: false })
        {
            options.Warn?.Invoke($"{path}: There is no .prj file. {options.Flag("crs")} names the coordinate system.");
        }

        return new Layer(table, row => shapes.ShapeOf(records[row]))
        {
            Stated = prj is null ? null : options.ParseSystem(path, prj),
        };

        string? Text(string extension) =>
            part(extension) is { } found && InputFile.TextOf(found) is [_, ..] text ? text : null;
    }

    private static (Table, List<int>) WithoutAttributes(string path, int count, ReadOptions options)
    {
        options.Warn?.Invoke($"{path}: There is no .dbf file, so the features have no attributes.");
        var table = new Table(path, [], headerLine: null);
        List<int> records = [.. Enumerable.Range(0, count)];
        records.ForEach(record => table.Add(0, record + 1, []));
        return (table, records);
    }
}
