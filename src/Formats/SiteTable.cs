using System.Globalization;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Tables;
using ExactVoronoi.Formats.Text;
using ExactVoronoi.Location;
using PeterO.Numbers;

namespace ExactVoronoi.Formats;

/// <summary>
/// Points read from a file, with their ids and other columns, in the file's order. Immutable and thread-safe.
/// </summary>
public sealed class SiteTable
{
    private readonly Action<string>? warn;
    private readonly DecimalMark mark;
    private readonly int[] coordinateColumns;

    private SiteTable(Layer layer, ReadOptions options)
    {
        int[] rows = layer.Table.Rows(options.Where);
        (Table, warn) = (layer.Table.Only(rows), options.Warn);
        (mark, coordinateColumns) = (options.DecimalMark, layer.Columns is null ? [] : layer.GeometryColumns);
        Source = layer.Columns?.Read(Table, options) ?? ReadPoints(layer, rows);
        (Plane, Conversion? conversion) = new SystemRules(layer, Source, options, Table.Fault).Apply();
        Points = conversion is null ? Source : PointSet.From(Source.Select(conversion.Apply));
        Origin = conversion?.From ?? Plane.CoordinateSystem;
        int? idColumn = options.IgnoresIds ? null : IdColumn.Choose(Table, options);
        Ids = Array.AsReadOnly(
            idColumn is int column ? [.. Table[column]] : Enumerable.Range(0, rows.Length).Select(DefaultId).ToArray());
        Attributes = [.. Enumerable.Range(0, Table.Names.Length)
            .Where(i => i != idColumn && !layer.GeometryColumns.Contains(i))];
    }

    /// <summary>
    /// The points in the <see cref="Plane"/>. Unless converted, they are the decimals that were typed.
    /// </summary>
    public PointSet Points { get; }

    /// <summary>The plane that the points are in, and the file's coordinate system.</summary>
    public MapPlane Plane { get; }

    /// <summary>The column "id" as text, or else the row numbers from 1. No two are equal.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The names of the columns or attributes, trimmed.</summary>
    public IReadOnlyList<string> ColumnNames => Table.Names.AsReadOnly();

    internal Table Table { get; }

    /// <summary>The points as the file has them.</summary>
    internal PointSet Source { get; }

    /// <summary>The system of the <see cref="Source"/>.</summary>
    internal CoordinateSystem? Origin { get; }

    /// <summary>The columns that hold neither the id nor the geometry.</summary>
    internal int[] Attributes { get; }

    /// <summary>
    /// Reads the points of a CSV or TSV table, GeoJSON file, Shapefile, GeoPackage or WKT file. Longitude and latitude
    /// and Mercator are projected to a local plane in meters.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable Read(string path, ReadOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new ReadOptions();
        return new SiteTable(LayerFile.Read(path, Content.Points, options), options);
    }

    /// <summary>The same, converted into the plane of other sites, as points to look up must be.</summary>
    /// <exception cref="InputException">The file cannot be read or converted, or has a bad row.</exception>
    public static SiteTable ReadInto(MapPlane plane, string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(plane);
        return Read(path, (options ?? new ReadOptions()) with { Plane = plane });
    }

    /// <summary>A column's cells, trimmed.</summary>
    /// <exception cref="InputException">There is not exactly one column of this name.</exception>
    public IReadOnlyList<string> Column(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Table[Table.Require(name)].AsReadOnly();
    }

    /// <summary>A column's cells as class names for a model: none is empty, and accents are composed (NFC).</summary>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is empty.</exception>
    public IReadOnlyList<string> Classes(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        return ClassColumn.Read(Table, column, warn).AsReadOnly();
    }

    /// <summary>The points as demand, each weighted by its number in a column, or else by 1.</summary>
    /// <exception cref="InputException">
    /// There is not exactly one column of this name, a cell is no number or negative, or all are zero.
    /// </exception>
    public Demand ToDemand(string? weightColumn = null)
    {
        double[]? weights = weightColumn is null ? null : Amounts(weightColumn, "weight");
        return weights is not null && Array.TrueForAll(weights, weight => weight == 0)
            ? throw new InputException(
                Table.Path, null, $"All weights in column {Wording.Quote(weightColumn!)} are zero: there is no demand.")
            : Demand.FromPoints(Points, weights);
    }

    /// <summary>A column's numbers as they were typed.</summary>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is bad.</exception>
    internal EDecimal[] Decimals(string column) =>
        NumberColumn.Read(Table, Table.Require(column), mark, coordinateColumns);

    /// <summary>The nearest doubles of a column's numbers, none of which may be negative.</summary>
    /// <param name="column">The column's name.</param>
    /// <param name="noun">What a message calls one number, such as "weight".</param>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is bad.</exception>
    internal double[] Amounts(string column, string noun)
    {
        double[] values = Array.ConvertAll(Decimals(column), value => value.ToDouble());
        return Array.FindIndex(values, value => value < 0) is >= 0 and int row
            ? throw Table.Fault(
                row,
                $"Column {Wording.Quote(column)} has {Wording.Quote(Column(column)[row])}. " +
                $"A {noun} cannot be negative.")
            : values;
    }

    internal static string DefaultId(int row) => (row + 1).ToString(CultureInfo.InvariantCulture);

    private PointSet ReadPoints(Layer layer, int[] rows)
    {
        List<Position> positions = new(rows.Length);
        bool hasHeights = false;
        foreach (int row in rows)
        {
            FeatureParts shape = layer.ShapeOf(row);
            string? fault = (shape.OtherType ?? (shape.Polygons is [] ? null : "Polygon")) is string type
                ? $"has the type {Wording.Quote(type)}, not Point."
                : shape.Points.Count switch { 0 => "is empty.", 1 => null, _ => "has several points, not one." };
            positions.Add(
                fault is null ? shape.Points[0] : throw layer.Table.Fault(row, layer.Table.Subject(row), fault));
            hasHeights |= shape.HasHeight;
        }

        if (hasHeights)
        {
            warn?.Invoke($"{Table.Path}: The points have heights, which are left out.");
        }

        return Position.SetOf(positions);
    }
}
