using System.Diagnostics.CodeAnalysis;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Readers;
using ExactVoronoi.Formats.Readers.Spreadsheets;

namespace ExactVoronoi.Formats;

/// <summary>
/// Points of space read from a table, with their ids, in the file's order. Immutable and thread-safe.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads take a path or a stream in the same place.")]
public sealed class SiteTable3
{
    private SiteTable3(InputFile file, ReadOptions? given)
    {
        ReadOptions options = (given ?? new ReadOptions()) with { IsSpatial = true };
        Layer layer = LayerFile.Read(file, Content.Points, options);
        Table = layer.Table;
        CoordinateColumns columns = layer.Columns ?? throw Planar("a table with the columns x, y and z");
        int z = options.ZColumn is string name ? Table.Require(name)
            : Formats.Sources.ColumnNames.Find(Table.Names, Formats.Sources.ColumnNames.Heights) is []
                ? throw Planar(
                    $"a column 'z', or another that {options.Flag("z")} names. It has: {Wording.List(Table.Names)}")
                : TableReader.Only(Table, Formats.Sources.ColumnNames.Heights, options.Flag("z"));
        if (layer.GeometryColumns.Contains(z))
        {
            throw Table.HeaderFault("Two coordinates cannot be in one column.");
        }

        CoordinateSystem? system = options.CoordinateSystem ?? (columns.AreDegrees ? null : layer.Stated);
        if (!options.Planar && (system?.IsGeographic ?? columns.AreDegrees))
        {
            throw Table.HeaderFault(
                "Cells in space need one unit of length on all axes, and these points are in degrees. Project them "
                + "first, or give --planar to take the numbers as they are.");
        }

        var rows = new ChosenRows(layer, options, _ => null);
        Table = rows.Table;
        Ids = rows.Ids(IdColumn.Choose(Table, options, layer.Faults));
        Points = columns.Read(Table, z, options, layer.Faults);
        rows.Accept();
        if (!options.Planar && system is null && DegreeSigns.AreIn([.. Points.Select(p => new Point(p.X, p.Y))]))
        {
            options.Warn?.Invoke(
                $"{Table.Path}: x and y look like longitude and latitude, but are taken as lengths like z. If they " +
                $"are degrees, project them first, or leave out z with {options.Flag("x")}, {options.Flag("y")} and " +
                $"{options.Flag("crs")} EPSG:4326. If not, --planar ends this warning.");
        }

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

    /// <summary>Reads a table or workbook with the columns x, y and z, or those that the options name.</summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable3 Read(string path, ReadOptions? options = null) => new(new InputFile(path), options);

    /// <summary>Reads the same from the rest of a stream, which stays open.</summary>
    /// <exception cref="InputException">The content cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable3 Read(Stream input, ReadOptions? options = null) =>
        new(new InputFile(input, options), options);

    /// <inheritdoc cref="SiteTable.Column"/>
    public IReadOnlyList<string> Column(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Table[Table.Require(name)];
    }
}
