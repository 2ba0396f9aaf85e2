using System.Diagnostics.CodeAnalysis;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Readers;
using PeterO.Numbers;

namespace ExactVoronoi.Formats;

/// <summary>
/// Points or shapes read from a file, with their ids and other columns, in the file's order. Rows with no geometry
/// are skipped. Immutable and thread-safe.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The overloads take a path or a stream in the same place.")]
public sealed class SiteTable
{
    private readonly Action<string>? warn;
    private readonly DecimalMark mark;
    private readonly int[] coordinateColumns;
    private readonly (int Row, string Cause)? firstShape;
    private IReadOnlyList<Shape>? shapes;

    private SiteTable(InputFile file, ReadOptions options, bool allowsShapes)
    {
        Layer layer = LayerFile.Read(file, Content.Points, options);
        var rows = new ChosenRows(layer, options, allowsShapes ? WhyNoShape : WhyNoPoint);
        (Table, warn) = (rows.Table, options.Warn);
        (mark, coordinateColumns) = (options.DecimalMark, layer.Columns is null ? [] : layer.GeometryColumns);
        int? idColumn = options.IgnoresIds ? null : IdColumn.Choose(Table, options, layer.Faults);
        List<FeatureParts> features = rows.Features;
        Conversion? conversion;
        if (features.FindIndex(feature => WhyNoPoint(feature) is not null) is >= 0 and int row)
        {
            firstShape = (row, WhyNoPoint(features[row])!);
            (Plane, conversion) = new PlaneChoice(layer, Table, options).For(features);
            var repair = new PolygonRepair(Table);
            ShapeReader.Repair(features, conversion, repair, layer.Faults);
            rows.Accept();
            repair.Report(warn);

            var reader = new ShapeReader(features);
            Shape[] placed = conversion is null ? reader.Shapes : conversion.ShapesOf(reader.Shapes);
            (SourceShapes, shapes) = (reader.Shapes, placed.AsReadOnly());
            (Source, Points) = (ShapeReader.FirstCorners(reader.Shapes), ShapeReader.FirstCorners(placed));
        }
        else
        {
            Source = layer.Columns?.Read(Table, options, layer.Faults)
                ?? FilePoint.SetOf(features.ConvertAll(one => one.Points[0]));
            rows.Accept();
            (Plane, conversion) = new PlaneChoice(layer, Table, options).For(Source);
            Points = conversion is null ? Source : PointSet.From(Source.Select(conversion.Apply));
            FarRows.Warn(Table, Points, Source, options.Plane is null ? warn : null);
        }

        if (features.Exists(feature => feature.HasHeight))
        {
            warn?.Invoke($"{Table.Path}: The points have heights, which are left out.");
        }

        Origin = conversion?.From ?? Plane.CoordinateSystem;
        Ids = rows.Ids(idColumn);
        RowNumbers = rows.Numbers().AsReadOnly();
        SkippedIds = rows.SkippedIds(idColumn);
        Attributes = [.. Enumerable.Range(0, Table.Names.Length)
            .Where(i => i != idColumn && !layer.GeometryColumns.Contains(i))];
    }

    /// <summary>
    /// The points in the <see cref="Plane"/>. Unless converted, they are the decimals that were typed. Of
    /// <see cref="Shapes"/>, it has each one's first corner.
    /// </summary>
    public PointSet Points { get; }

    /// <summary>Each row's geometry in the <see cref="Plane"/>, be it only a point.</summary>
    public IReadOnlyList<Shape> Shapes => shapes ??= Array.AsReadOnly(
        Array.ConvertAll(Points.Units, point => Shape.FromPoints(new PointSet([point], Points.Scale))));

    /// <summary>Whether every row is one point, so that <see cref="Points"/> says all.</summary>
    public bool HasOnlyPoints => firstShape is null;

    /// <summary>The plane that the points are in, and the file's coordinate system.</summary>
    public MapPlane Plane { get; }

    /// <summary>The column "id" as text, or else the <see cref="RowNumbers"/>. No two are equal.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>
    /// Each site's number, from 1, among the rows that pass the filters. A skipped row leaves a gap.
    /// </summary>
    public IReadOnlyList<int> RowNumbers { get; }

    /// <summary>The names of the columns or attributes, trimmed.</summary>
    public IReadOnlyList<string> ColumnNames => Table.Names.AsReadOnly();

    internal Table Table { get; }

    /// <summary>The ids of the rows with no geometry, which fill the gaps in the row numbers.</summary>
    internal string[] SkippedIds { get; }

    /// <summary>The points as the file has them.</summary>
    internal PointSet Source { get; }

    /// <summary>The shapes as the file has them, or null if there are only points.</summary>
    internal Shape[]? SourceShapes { get; }

    /// <summary>The points, or all corners of the shapes.</summary>
    internal IEnumerable<Point> Corners => HasOnlyPoints ? Points : Shapes.SelectMany(shape => shape.Corners);

    /// <summary>The system of the <see cref="Source"/>.</summary>
    internal CoordinateSystem? Origin { get; }

    /// <summary>The columns that hold neither the id nor the geometry.</summary>
    internal int[] Attributes { get; }

    /// <summary>
    /// Reads the points of a CSV or TSV table, Excel workbook, GeoJSON file or sequence, Shapefile, GeoPackage or WKT
    /// file. Longitude and latitude and Mercator are projected to a local plane in meters.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable Read(string path, ReadOptions? options = null) =>
        new(new InputFile(path), options ?? new ReadOptions(), allowsShapes: false);

    /// <summary>
    /// Reads points from the rest of a stream, which stays open. Its content tells the format. No file beside it is
    /// read, so a Shapefile must come as a ZIP archive.
    /// </summary>
    /// <exception cref="InputException">The content cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable Read(Stream input, ReadOptions? options = null) =>
        new(new InputFile(input, options), options ?? new ReadOptions(), allowsShapes: false);

    /// <summary>
    /// Reads the same files, with any mix of points, lines, polygons and collections of these. Each row is one shape.
    /// A slightly invalid polygon is repaired, with a warning.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable ReadShapes(string path, ReadOptions? options = null) =>
        new(new InputFile(path), options ?? new ReadOptions(), allowsShapes: true);

    /// <summary>Reads shapes from a stream, as <see cref="Read(Stream, ReadOptions?)"/> reads points.</summary>
    /// <exception cref="InputException">The content cannot be read, is ambiguous, or has a bad row.</exception>
    public static SiteTable ReadShapes(Stream input, ReadOptions? options = null) =>
        new(new InputFile(input, options), options ?? new ReadOptions(), allowsShapes: true);

    /// <summary>Reads points into the plane of other sites, as points to look up must be.</summary>
    /// <exception cref="InputException">The file cannot be read or converted, or has a bad row.</exception>
    public static SiteTable ReadInto(MapPlane plane, string path, ReadOptions? options = null) =>
        Read(path, ReadOptions.Into(plane, options));

    /// <summary>Reads a stream's points into the plane of other sites.</summary>
    /// <exception cref="InputException">The content cannot be read or converted, or has a bad row.</exception>
    public static SiteTable ReadInto(MapPlane plane, Stream input, ReadOptions? options = null) =>
        Read(input, ReadOptions.Into(plane, options));

    /// <summary>A column's cells, trimmed.</summary>
    /// <exception cref="InputException">There is not exactly one column of this name.</exception>
    public IReadOnlyList<string> Column(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Table[Table.Require(name)];
    }

    /// <summary>A column's cells as class names for a model: none is empty, and accents are composed (NFC).</summary>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is empty.</exception>
    public IReadOnlyList<string> Classes(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        return ClassColumn.Read(Table, column, warn).AsReadOnly();
    }

    /// <summary>A column's numbers as they were typed, with the decimal mark that the file uses.</summary>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is bad.</exception>
    public IReadOnlyList<EDecimal> Decimals(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        return NumberColumn.Read(Table, Table.Require(column), mark, coordinateColumns).AsReadOnly();
    }

    /// <summary>The nearest doubles of a column's <see cref="Decimals"/>.</summary>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is bad.</exception>
    public IReadOnlyList<double> Numbers(string column) =>
        Decimals(column).Select(value => value.ToDouble()).ToArray().AsReadOnly();

    /// <summary>The points as demand, each weighted by its number in a column, or else by 1.</summary>
    /// <exception cref="InputException">
    /// There is not exactly one column of this name, a cell is no number or negative, or all are zero.
    /// </exception>
    public Demand ToDemand(string? weightColumn = null)
    {
        RequirePoints("Demand is at points.");
        double[]? weights = weightColumn is null
            ? null
            : Array.ConvertAll(NotNegative(weightColumn, "weight"), weight => weight.ToDouble());
        return weights is not null && Array.TrueForAll(weights, weight => weight == 0)
            ? throw new InputException(
                Table.Path, null, $"All weights in column {Wording.Quote(weightColumn!)} are zero: there is no demand.")
            : Demand.FromPoints(Points, weights);
    }

    /// <summary>The model of circles around the points, with a column's numbers as radii in the plane's unit.</summary>
    /// <exception cref="InputException">
    /// There is not exactly one column of this name, a cell is no number or negative, or a row is no point.
    /// </exception>
    public CircleModel ToCircleModel(string radiusColumn)
    {
        ArgumentNullException.ThrowIfNull(radiusColumn);
        RequirePoints("Only a point can have a radius.");
        return CircleModel.FromDecimals(NotNegative(radiusColumn, "radius"));
    }

    /// <exception cref="InputException">A row is not one point. The message ends with the reason.</exception>
    internal void RequirePoints(string reason)
    {
        if (firstShape is (int row, string cause))
        {
            throw Table.Fault(row, Table.Subject(row), $"{cause} {reason}");
        }
    }

    /// <summary>Names the row of a shape that the library has refused.</summary>
    internal InputException Blame(InvalidShapeException fault) =>
        Table.Fault(fault.Index, Table.Subject(fault.Index), $"is not a valid polygon: {fault.Reason}.", inner: fault);

    /// <summary>A column's numbers as they were typed, none of which may be negative.</summary>
    /// <param name="column">The column's name.</param>
    /// <param name="noun">What a message calls one number, such as "weight".</param>
    /// <exception cref="InputException">There is not exactly one column of this name, or a cell is bad.</exception>
    internal EDecimal[] NotNegative(string column, string noun)
    {
        IReadOnlyList<EDecimal> values = Decimals(column);
        return RowFaults.Map(values.Count, row => values[row].Sign >= 0 ? values[row] : throw Table.Fault(
            row,
            $"Column {Wording.Quote(column)} has {Wording.Quote(Column(column)[row])}. A {noun} cannot be negative."));
    }

    internal static string DefaultId(int row) => (row + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Why a feature is not one point, or null.</summary>
    private static string? WhyNoPoint(FeatureParts shape) =>
        (shape.OtherType ?? (shape.Polygons is [] ? null : "Polygon")) is string type
            ? $"has the type {Wording.Quote(type)}, not Point."
            : shape.Points is [_] ? null : "has several points, not one.";

    private static string? WhyNoShape(FeatureParts shape) => shape.UnknownType is string type
        ? $"has the type {Wording.Quote(type)}, which is no point, line or polygon."
        : null;
}
