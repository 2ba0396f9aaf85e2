using System.Globalization;
using System.Runtime.CompilerServices;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;
using Microsoft.Data.Sqlite;
using NetTopologySuite.IO;

namespace ExactVoronoi.Formats.GeoPackages;

/// <summary>Reads one layer of features from a GeoPackage (OGC 12-128).</summary>
internal sealed class GeoPackageReader(string path, SqliteConnection database, ReadOptions options)
{
    // A view can run for ever. Ten million rows of ten columns take a fifth of these steps.
    private const int MaxSteps = 1_000_000_000;

    /// <exception cref="InputException">The file is no GeoPackage, or the layer is unclear.</exception>
    public static Layer Read(string path, Content content, ReadOptions options)
    {
        try
        {
            using SqliteConnection database = Sql.Open(path, SqliteOpenMode.ReadOnly);
            SQLitePCL.raw.sqlite3_progress_handler(database.Handle, MaxSteps, _ => 1, null);
            return new GeoPackageReader(path, database, options).Read(content);
        }
        catch (SqliteException e)
        {
            throw new InputException(
                path, null, $"This cannot be read as a GeoPackage. {Wording.Sentence(e.Message)}", e);
        }
    }

    private static string TextOf(object cell) => cell switch
    {
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        byte[] blob => Convert.ToHexString(blob),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!.Trim(),
    };

    // SQLite lets any column hold any value, so the values decide.
    private static FieldKind Narrow(FieldKind kind, object cell) => (kind, cell) switch
    {
        (_, DBNull) or (FieldKind.Boolean, 0L or 1L) or (FieldKind.Integer or FieldKind.Real, long) => kind,
        (FieldKind.Integer or FieldKind.Real, double number) when double.IsFinite(number) => FieldKind.Real,
        _ => FieldKind.Text,
    };

    private static FieldKind Declared(string type) => type.ToUpperInvariant() switch
    {
        "BOOLEAN" => FieldKind.Boolean,
        "REAL" or "DOUBLE" or "FLOAT" => FieldKind.Real,
        string other => other.Contains("INT", StringComparison.Ordinal) ? FieldKind.Integer : FieldKind.Text,
    };

    private static FeatureParts Parse(object cell)
    {
        try
        {
            return cell is DBNull
                ? new FeatureParts()
                : new FeatureParts().Add(new GeoPackageGeoReader().Read(new ShallowStream((byte[])cell)), typed: false);
        }
        catch (Exception e) when (e.GetBaseException() is InsufficientExecutionStackException)
        {
            throw FeatureParts.TooDeep();
        }
        catch (Exception e) when (e is not FormatException)
        {
            throw new FormatException($"has a geometry that is damaged or curved: {Wording.Sentence(e.Message)}", e);
        }
    }

    private Layer Read(Content content)
    {
        string[][] layers = [.. database
            .Rows("SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns LIMIT 10000")
            .Select(row => Array.ConvertAll(row, TextOf))];
        string wanted = content == Content.Points ? "POINT" : "POLYGON";
        string name = LayerFile.Choose(path, [.. layers.Select(layer => layer[0])], Fits, options);
        string[] chosen = layers.First(layer => layer[0] == name);
        (Table table, List<object> blobs) = ReadRows(name, chosen[1]);
        return new Layer(table, row => Parse(blobs[row])) { Stated = SystemOf(chosen[3]) };

        bool Fits(string candidate) => layers.Any(layer => layer[0] == candidate
            && (layer[2].EndsWith(wanted, StringComparison.OrdinalIgnoreCase) || layer[2] == "GEOMETRY"));
    }

    private (Table, List<object>) ReadRows(string layer, string geometry)
    {
        (string Name, string Type)[] columns = [.. database.Rows("SELECT name, type FROM pragma_table_info($0)", layer)
            .Select(row => (Name: $"{row[0]}", Type: $"{row[1]}"))
            .Where(column => !column.Name.Equals(geometry, StringComparison.OrdinalIgnoreCase))];
        var table = new Table(path, [.. columns.Select(column => column.Name.Trim())], headerLine: null);
        columns.Select(column => Declared(column.Type)).ToArray().CopyTo(table.Kinds, 0);
        string list = string.Join(", ", columns.Select(c => c.Name).Append(geometry).Select(c => $"t.{Sql.Name(c)}"));
        List<object> blobs = [];
        foreach (object[] row in database.Rows($"SELECT {list} FROM {Sql.Name(layer)} AS t"))
        {
            blobs.Add(row[^1]);
            table.Add(0, blobs.Count, Array.ConvertAll(row[..^1], TextOf));
            for (int i = 0; i < columns.Length; i++)
            {
                table.Kinds[i] = Narrow(table.Kinds[i], row[i]);
            }
        }

        foreach (int i in Enumerable.Range(0, columns.Length).Where(i => table.Kinds[i] == FieldKind.Boolean))
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                table[i][row] = table[i][row] switch { "1" => "true", "0" => "false", _ => "" };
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
        return text is null ? null : LayerFile.ParseSystem(path, text, options);
    }

    /// <summary>NetTopologySuite reads nested collections by recursion, and a byte at the start of each.</summary>
    private sealed class ShallowStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override int ReadByte()
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return base.ReadByte();
        }
    }
}
