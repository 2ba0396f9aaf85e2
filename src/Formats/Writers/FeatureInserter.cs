using ExactVoronoi.Formats.Sqlite;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace ExactVoronoi.Formats.Writers;

/// <summary>
/// Inserts blocks of described rows, whose bytes are their geometries, into a layer's table. One statement takes many
/// rows, because SQLite reads and updates the table's counter of keys once for each statement.
/// </summary>
internal sealed class FeatureInserter : IDisposable
{
    /// <summary>With 2,000 columns, this stays within SQLite's 32,766 parameters.</summary>
    private const int BatchSize = 16;

    private readonly sqlite3 database;
    private readonly OutputLayer layer;
    private readonly sqlite3_stmt single;
    private sqlite3_stmt? batch;

    public FeatureInserter(SqliteConnection connection, OutputLayer layer)
    {
        (database, this.layer) = (connection.Handle!, layer);
        single = Prepare(1);
    }

    /// <exception cref="SqliteException">The database cannot be written.</exception>
    public void Insert(RowBlock block)
    {
        for (int row = 0; row < block.Count;)
        {
            bool isBatch = block.Count - row >= BatchSize;
            sqlite3_stmt statement = isBatch ? batch ??= Prepare(BatchSize) : single;
            for (int end = row + (isBatch ? BatchSize : 1), parameter = 1; row < end; row++)
            {
                Span<byte> blob = block.BytesAt(row);
                Check(blob.IsEmpty
                    ? raw.sqlite3_bind_null(statement, parameter++)
                    : raw.sqlite3_bind_blob(statement, parameter++, blob));
                Span<Cell> cells = block.CellsAt(row);
                for (int i = 0; i < cells.Length; i++)
                {
                    Check(Bind(statement, parameter++, cells[i], layer.Fields[i].Kind));
                }
            }

            Check(raw.sqlite3_step(statement));
            Check(raw.sqlite3_reset(statement));
        }
    }

    public void Dispose()
    {
        single.Dispose();
        batch?.Dispose();
    }

    private static int Bind(sqlite3_stmt statement, int at, Cell cell, FieldKind kind) => (cell.Text, kind) switch
    {
        _ when cell.Number is double number => raw.sqlite3_bind_double(statement, at, number),
        (null, _) => raw.sqlite3_bind_null(statement, at),
        (string text, FieldKind.Integer) =>
            raw.sqlite3_bind_int64(statement, at, long.Parse(text, CultureInfo.InvariantCulture)),
        (string text, FieldKind.Real) =>
            raw.sqlite3_bind_double(statement, at, double.Parse(text, CultureInfo.InvariantCulture)),
        (string text, FieldKind.Boolean) => raw.sqlite3_bind_int64(statement, at, text == "true" ? 1 : 0),
        (string text, FieldKind.Binary) => raw.sqlite3_bind_blob(statement, at, Convert.FromHexString(text)),
        (string text, _) => raw.sqlite3_bind_text(statement, at, text),
    };

    private sqlite3_stmt Prepare(int rows)
    {
        string names = string.Concat(layer.Fields.Select(field => $", {Sql.Name(field.Name)}"));
        string row = $"(?{string.Concat(layer.Fields.Select(_ => ", ?"))})";
        string values = string.Join(", ", Enumerable.Repeat(row, rows));
        string text = $"INSERT INTO {layer.Name} (geom{names}) VALUES {values}";
        Check(raw.sqlite3_prepare_v2(database, text, out sqlite3_stmt statement));
        return statement;
    }

    private void Check(int result) => SqliteException.ThrowExceptionForRC(result, database);
}
