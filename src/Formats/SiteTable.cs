using System.Globalization;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats;

/// <summary>
/// Points read from a file, with their ids and other columns, in the file's order. Immutable and thread-safe.
/// </summary>
public sealed class SiteTable
{
    private readonly Action<string>? warn;

    private SiteTable(Table table, ReadOptions options)
    {
        (Table, warn) = (table, options.Warn);
        if (table.Find("z") is not null)
        {
            throw table.HeaderFault(
                "Only planar points are supported. Rename or remove the column 'z' to use x and y.");
        }

        Points = new CoordinateColumns(table).Read(options.DecimalMark);
        Ids = ReadIds(table).AsReadOnly();
    }

    /// <summary>The coordinates, as the decimals that were typed.</summary>
    public PointSet Points { get; }

    /// <summary>The column "id" as text, or else the row numbers from 1. No two are equal.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The header's names, trimmed.</summary>
    public IReadOnlyList<string> ColumnNames => Table.Names.AsReadOnly();

    internal Table Table { get; }

    /// <summary>
    /// Reads a CSV table with the columns x and y. The separator, the decimal mark, a byte-order mark and a title
    /// above the header are detected, and column names match in any letter case.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable Read(string path, ReadOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new ReadOptions();
        return new SiteTable(Table.Read(path, options), options);
    }

    /// <summary>A column's cells, trimmed.</summary>
    /// <exception cref="InputException">There is not exactly one column of this name.</exception>
    public IReadOnlyList<string> Column(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Table.Require(name).AsReadOnly();
    }

    /// <summary>A column's cells as class names for a model: none is empty, and accents are composed (NFC).</summary>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is empty.</exception>
    public IReadOnlyList<string> Classes(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        return ClassColumn.Read(Table, column, warn).AsReadOnly();
    }

    internal static string DefaultId(int row) => (row + 1).ToString(CultureInfo.InvariantCulture);

    private static List<string> ReadIds(Table table)
    {
        if (table.Find("id") is not List<string> ids)
        {
            return [.. Enumerable.Range(0, table.RowCount).Select(DefaultId)];
        }

        var rowOf = new Dictionary<string, int>(ids.Count);
        for (int row = 0; row < ids.Count; row++)
        {
            if (ids[row].Length == 0)
            {
                throw table.Fault(row, "The id is empty.");
            }

            if (!rowOf.TryAdd(ids[row], row))
            {
                throw table.Fault(
                    row, $"The id {Wording.Quote(ids[row])} is already used on line {table.LineOf(rowOf[ids[row]])}.");
            }
        }

        return ids;
    }
}
