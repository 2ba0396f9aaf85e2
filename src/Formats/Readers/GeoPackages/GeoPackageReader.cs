using ExactVoronoi.Formats.Sqlite;
using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Formats.Readers.GeoPackages;

/// <summary>Reads one layer of features from a GeoPackage (OGC 12-128).</summary>
internal sealed class GeoPackageReader(string path, SqliteConnection database, ReadOptions options)
{
    // A view can run for ever. Ten million rows of ten columns take a fifth of these steps.
    private const int MaxSteps = 1_000_000_000;

    /// <param name="path">The file, or the name of the bytes.</param>
    /// <param name="bytes">The content, if it is no file on disk.</param>
    /// <param name="content">What it is read for.</param>
    /// <param name="options">The layer that was named.</param>
    /// <exception cref="InputException">The file is no GeoPackage, or the layer is unclear.</exception>
    public static Layer Read(string path, byte[]? bytes, Content content, ReadOptions options)
    {
        try
        {
            using SqliteConnection database = bytes is null ? Sql.OpenInput(path) : Sql.OpenInput(bytes);
            SQLitePCL.raw.sqlite3_progress_handler(database.Handle, MaxSteps, _ => 1, null);
            return new GeoPackageReader(path, database, options).Read(content);
        }
        catch (SqliteException e)
        {
            throw new InputException(
                path, null, $"This cannot be read as a GeoPackage. {Wording.Sentence(e.Message)}", e);
        }
    }

    private static string TextOf(object cell) => ValueOf(cell)?.Trim() ?? "";

    private static string? ValueOf(object cell) => cell switch
    {
        DBNull => null,
        double number => DoubleText.Of(number),
        byte[] blob => Convert.ToHexString(blob),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
    };

    // SQLite lets any column hold any value, so the values decide.
    private static FieldKind Narrow(FieldKind kind, object cell) => (kind, cell) switch
    {
        (_, DBNull) or (FieldKind.Boolean, 0L or 1L) or (FieldKind.Integer or FieldKind.Real, long) => kind,
        (FieldKind.Integer or FieldKind.Real, double number) when double.IsFinite(number) => FieldKind.Real,
        (FieldKind.Binary, byte[]) => kind,
        (FieldKind.Date or FieldKind.DateTime, string text) when IsDate(kind, text) => kind,
        _ => FieldKind.Text,
    };

    // SQLite's own functions write a space before the time.
    private static bool IsDate(FieldKind kind, string text) =>
        FieldKinds.OfDate(text.Replace(' ', 'T')) is var found && (found == kind || found == FieldKind.Date);

    private static FieldKind Declared(string type) => type.ToUpperInvariant().Split('(')[0] switch
    {
        "DATE" => FieldKind.Date,
        "DATETIME" => FieldKind.DateTime,
        "BLOB" => FieldKind.Binary,
        "BOOLEAN" => FieldKind.Boolean,
        "REAL" or "DOUBLE" or "FLOAT" => FieldKind.Real,
        string other => other.Contains("INT", StringComparison.Ordinal) ? FieldKind.Integer : FieldKind.Text,
    };

    private Layer Read(Content content)
    {
        string[][] layers = [.. database
            .Rows("SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns LIMIT 10000")
            .Select(row => Array.ConvertAll(row, TextOf))];
        string[] wanted = content == Content.Points ? ["POINT", "GEOMETRY"] : ["POLYGON", "SURFACE", "GEOMETRY"];
        string name = options.ChooseLayer(path, [.. layers.Select(layer => layer[0])], Fits);
        string[] chosen = layers.First(layer => layer[0] == name);
        (Table table, List<object> blobs) = ReadRows(name, chosen[1]);
        return new Layer(table, row => GeometryBlob.Read(blobs[row])) { Stated = SystemOf(chosen[3]) };

        bool Fits(string candidate) => layers.Any(layer => layer[0] == candidate
            && wanted.Any(type => layer[2].EndsWith(type, StringComparison.OrdinalIgnoreCase)));
    }

    private (Table, List<object>) ReadRows(string layer, string geometry)
    {
        (string Name, string Type)[] columns = [.. database.Rows("SELECT name, type FROM pragma_table_info($0)", layer)
            .Select(row => (Name: $"{row[0]}", Type: $"{row[1]}"))
            .Where(column => !column.Name.Equals(geometry, StringComparison.OrdinalIgnoreCase))];
        var table = new Table(path, [.. columns.Select(column => column.Name.Trim())], headerLine: null);
        for (int i = 0; i < columns.Length; i++)
        {
            table[i].Kind = Declared(columns[i].Type);
        }

        string count = $"SELECT count(*) FROM (SELECT 1 FROM {Sql.Name(layer)} LIMIT $0)";
        table.RequireCapacity((long)database.Rows(count, table.Capacity + 1).First()[0]);
        string list = string.Join(", ", columns.Select(c => c.Name).Append(geometry).Select(c => $"t.{Sql.Name(c)}"));
        List<object> blobs = [];
        foreach (object[] row in database.Rows($"SELECT {list} FROM {Sql.Name(layer)} AS t"))
        {
            blobs.Add(row[^1]);
            table.Add(0, blobs.Count, Array.ConvertAll(row[..^1], ValueOf));
            for (int i = 0; i < columns.Length; i++)
            {
                table[i].Kind = Narrow(table[i].Kind, row[i]);
            }
        }

        foreach (Column flags in table.Columns.Where(column => column.Kind == FieldKind.Boolean))
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                flags.Store(row, flags[row] switch { "1" => "true", "0" => "false", _ => null });
            }
        }

        return (table, blobs);
    }

    private CoordinateSystem? SystemOf(string id)
    {
        const string Query = "SELECT upper(organization), organization_coordsys_id, definition " +
            "FROM gpkg_spatial_ref_sys WHERE srs_id = $0";
        string? text = database.Rows(Query, id).Select(row => Array.ConvertAll(row, TextOf)).FirstOrDefault() switch
        {
            _ when id is "0" or "-1" => null,
            [_, _, not ("undefined" or "") and string definition] => definition,
            ["EPSG", string code, _] => code,
            _ => null,
        };
        return text is null ? null : options.ParseSystem(path, text);
    }
}
