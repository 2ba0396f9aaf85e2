using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;

namespace ExactVoronoi.Formats;

/// <summary>
/// Points of space read from a table, with their ids, in the file's order. Immutable and thread-safe.
/// </summary>
public sealed class SiteTable3
{
    private SiteTable3(Layer layer, ReadOptions options)
    {
        Table = layer.Table.Only(layer.Table.Rows(options.Where));
        CoordinateColumns columns = layer.Columns ?? throw Planar("a CSV or TSV table with the columns x, y and z");
        int z = options.ZColumn is string name ? Table.Require(name)
            : Tables.ColumnNames.Find(Table.Names, Tables.ColumnNames.Heights) is []
                ? throw Planar(
                    $"a column 'z', or another that {options.Flag("z")} names. It has: {Wording.List(Table.Names)}")
                : TableReader.Only(Table, Tables.ColumnNames.Heights, options.Flag("z"));
        if (layer.GeometryColumns.Contains(z))
        {
            throw Table.HeaderFault("Two coordinates cannot be in one column.");
        }

        if (!options.Planar && (options.CoordinateSystem?.IsGeographic ?? columns.AreDegrees))
        {
            throw Table.HeaderFault(
                "Cells in space need one unit of length on all axes, and these points are in degrees. Project them "
                + "first, or give --planar to take the numbers as they are.");
        }

        Points = columns.Read(Table, z, options);
        Ids = Array.AsReadOnly(IdColumn.Choose(Table, options) is int column
            ? [.. Table[column]]
            : Enumerable.Range(0, Points.Count).Select(SiteTable.DefaultId).ToArray());

        InputException Planar(string need) =>
            new(Table.Path, Table.HeaderLine, $"Cells in space need {need}.") { IsOtherDimension = true };
    }

    /// <summary>The points, as the decimals that were typed. They are never projected.</summary>
    public PointSet3 Points { get; }

    /// <summary>The column "id" as text, or else the row numbers from 1. No two are equal.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <inheritdoc cref="SiteTable.ColumnNames"/>
    public IReadOnlyList<string> ColumnNames => Table.Names.AsReadOnly();

    internal Table Table { get; }

    /// <summary>Reads a CSV or TSV table with the columns x, y and z, or those that the options name.</summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable3 Read(string path, ReadOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options = (options ?? new ReadOptions()) with { IsSpatial = true };
        return new SiteTable3(LayerFile.Read(path, Content.Points, options), options);
    }

    /// <inheritdoc cref="SiteTable.Column"/>
    public IReadOnlyList<string> Column(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Table[Table.Require(name)].AsReadOnly();
    }
}
