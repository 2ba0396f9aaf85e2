using ExactVoronoi.Formats.Sqlite;
using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Formats.Writers;

/// <summary>Writes layers of features as a GeoPackage 1.2 (OGC 12-128).</summary>
internal sealed class GeoPackageWriter(SqliteConnection database, CoordinateSystem? system)
{
    /// <summary>SQLite's 2,000, less the key and the geometry.</summary>
    private const int MaxFields = 1998;

    // Ids from 100,000 on are free for systems with no code.
    private const int OwnSystem = 100_000;

    // SQLite's extended result codes.
    private const int DiskFull = 13, WriteFailed = 778;

    private const string Schema = """
        PRAGMA application_id = 1196444487;
        PRAGMA user_version = 10200;
        PRAGMA journal_mode = OFF;
        PRAGMA synchronous = OFF;
        BEGIN;
        CREATE TABLE gpkg_spatial_ref_sys (
          srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
        CREATE TABLE gpkg_contents (
          table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
          description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
          min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER,
          CONSTRAINT fk_gc_r_srs_id FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys(srs_id));
        CREATE TABLE gpkg_geometry_columns (
          table_name TEXT NOT NULL, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
          srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL,
          CONSTRAINT pk_geom_cols PRIMARY KEY (table_name, column_name),
          CONSTRAINT uk_gc_table_name UNIQUE (table_name),
          CONSTRAINT fk_gc_tn FOREIGN KEY (table_name) REFERENCES gpkg_contents(table_name),
          CONSTRAINT fk_gc_srs FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys(srs_id));
        INSERT INTO gpkg_spatial_ref_sys VALUES
          ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
          ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
        """;

    private readonly int systemId = system is null ? -1 : system.Epsg ?? OwnSystem;

    /// <exception cref="IOException">The temporary file cannot be written.</exception>
    public static void Write(OutputLayer[] layers, Stream output, WriteOptions options)
    {
        if (layers.Any(layer => layer.Fields.Length > MaxFields))
        {
            throw options.Sites!.Table.HeaderFault("There are more columns than the 2,000 that a GeoPackage can hold.");
        }

        // A process that is interrupted may end before the work notices.
        string path = Path.GetTempFileName();
        using CancellationTokenRegistration cleanup = options.CancellationToken.Register(() => TryDelete(path));
        try
        {
            using (SqliteConnection database = Sql.Open(path, SqliteOpenMode.ReadWrite))
            {
                new GeoPackageWriter(database, options.PlaneOfDiagram.CoordinateSystem).Fill(layers);
            }

            using FileStream file = File.OpenRead(path);
            file.CopyTo(output);
        }
        catch (SqliteException e)
        {
            string cause = e.SqliteExtendedErrorCode switch
            {
                DiskFull => "The disk is full.",
                WriteFailed => "The file is too large for the limit on file size or a quota, or the disk failed.",
                _ => Wording.Sentence(e.Message),
            };
            throw new IOException($"{cause} A GeoPackage is first built in {Path.GetDirectoryName(path)}.", e);
        }
        finally
        {
            TryDelete(path);
        }
    }

    private static void TryDelete(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (IOException)
        {
            // Windows keeps a file that is open. The writer deletes it again once it has closed it.
        }
    }

    private static string TypeOf(FieldKind kind) => kind switch
    {
        FieldKind.Integer => "INTEGER",
        FieldKind.Real => "REAL",
        FieldKind.Boolean => "BOOLEAN",
        FieldKind.Date => "DATE",
        FieldKind.DateTime => "DATETIME",
        FieldKind.Binary => "BLOB",
        _ => "TEXT",
    };

    private void Fill(OutputLayer[] layers)
    {
        database.Execute(Schema);
        AddSystem(system ?? CoordinateSystem.Wgs84);
        AddSystem(CoordinateSystem.Wgs84);
        foreach (OutputLayer layer in layers)
        {
            Box? box = AddFeatures(layer);

            // A fixed date keeps the bytes the same.
            database.Execute(
                "INSERT INTO gpkg_contents VALUES " +
                "($0, 'features', $0, '', '2000-01-01T00:00:00.000Z', $1, $2, $3, $4, $5);" +
                "INSERT INTO gpkg_geometry_columns VALUES ($0, 'geom', $6, $5, 0, 0)",
                layer.Name, box?.MinX, box?.MinY, box?.MaxX, box?.MaxY, systemId, layer.GeometryType);
        }

        database.Execute("COMMIT");
    }

    private void AddSystem(CoordinateSystem added) => database.Execute(
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES ($0, $1, $2, $1, $3, NULL)",
        added.Name,
        added.Epsg ?? OwnSystem,
        added.Epsg is null ? "NONE" : "EPSG",
        (added.Epsg is int code ? CoordinateSystem.FromEpsg(code).Wkt : null) ?? added.Wkt ?? "undefined");

    /// <summary>Returns the box around the shapes, if there are any.</summary>
    private Box? AddFeatures(OutputLayer layer)
    {
        // A field with the key's name is the key. Without one, SQLite numbers the features.
        string columns = string.Concat(layer.Fields.Where(field => !Layers.IsKey(field.Name))
            .Select(field => $", {Sql.Name(field.Name)} {TypeOf(field.Kind)}"));
        const string Key = $"{Layers.Key} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL";
        database.Execute($"CREATE TABLE {layer.Name} ({Key}, geom {layer.GeometryType}{columns})");
        using var inserter = new FeatureInserter(database, layer);
        Box? bounds = null;
        layer.Write(Encode, block =>
        {
            inserter.Insert(block);
            bounds = block.Bounds is Box box ? FlatShape.Union(bounds, box) : bounds;
        });
        return bounds;
    }

    private void Encode(int row, RowBlock block)
    {
        block.Describe(row);
        if (block.Draw(row) is { IsEmpty: false } shape)
        {
            GeoPackageBlob.Add(block.Bytes, shape, block.Enclose(shape), systemId);
        }
    }
}
