using ExactVoronoi.Formats.Systems.Epsg;
using ExactVoronoi.Formats.Systems.Projections;
using Row = ExactVoronoi.Formats.Systems.Epsg.EpsgTable.Row;

namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>EPSG's systems, datums and units. The second line of each table names its columns.</summary>
internal static class Catalog
{
    public const int Wgs84 = 4326;
    public const int WebMercator = 3857;

    private static readonly int[] OldWebMercators = [3785, 900913, 102100, 102113];

    private static readonly EpsgTable Geographic = new("geographic"), Projected = new("projected");
    private static readonly EpsgTable Horizontal = new("horizontal"), Grids = new("grids");
    private static readonly EpsgTable Datums = new("datums"), Shifts = new("shifts"), Units = new("units");

    public static IEnumerable<int> Codes => Geographic.Rows.Concat(Projected.Rows).Select(row => row.Code);

    /// <summary>The system of a code, or its horizontal part if it has heights. Null for any other code.</summary>
    public static Description? Find(int code) => code switch
    {
        _ when OldWebMercators.Contains(code) => Find(WebMercator),
        _ when Geographic.Find(code) is Row row => DescribeGeographic(row),
        _ when Projected.Find(code) is Row row => DescribeProjected(row),
        _ => Horizontal.Find(code) is Row row ? Find(row.Integer(1)) : null,
    };

    /// <summary>The systems that EPSG or Esri give this name, current ones first.</summary>
    public static IEnumerable<Description> Named(string name)
    {
        IEnumerable<Row> projected = name.Split(" / ", 2) is [_, string rest] ? Projected.With($"/{rest}") : [];
        return Geographic.With(name).Where(IsNamed).Select(DescribeGeographic).Concat(
            Projected.With(name).Concat(projected).Where(row => IsNamed(row) || NameOf(row) == name)
                .OrderBy(IsDeprecated).Select(DescribeProjected));

        bool IsNamed(Row row) => row[1] == name || row[2] == name;
    }

    /// <summary>
    /// The system that a text's name stands for, or null. Esri's dialect has no axes, so a grid whose axes point west
    /// and south is looked for under any spelling.
    /// </summary>
    public static Description? Namesake(string name) => Named(name).Concat(
        from row in Projected.With(MapGrid.SouthWest).Concat(Projected.With(MapGrid.WestSouth))
        where Names.Key(NameOf(row)) == Names.Key(name)
        select DescribeProjected(row)).FirstOrDefault();

    /// <summary>The code of a system that a text defines without one, as Esri's .prj files do.</summary>
    public static int? Identify(string name, Definition definition) => definition.Datum.Code is int datum
        ? Named(name).Concat(Candidates(datum, definition.Grid))
            .Where(known => !OldWebMercators.Contains(known.Code!.Value))
            .FirstOrDefault(known => known.Definition?.IsSameAs(definition) == true)?.Code
        : null;

    public static Datum? DatumOf(int code) => Datums.Find(code) is Row row ? DatumOf(row) : null;

    public static Datum? DatumNamed(string name)
    {
        string key = Names.Key(name);
        return Datums.With(key).Where(row => row.From(8).Contains(key)).Select(DatumOf).FirstOrDefault();
    }

    public static IReadOnlyList<DatumShift> ShiftsOf(int datum) =>
    [
        .. Shifts.All(datum).Select(row => new DatumShift(
            [.. Enumerable.Range(7, 7).Select(row.Number)],
            row.Number(2),
            new Box(row.Number(3), row.Number(4), row.Number(5), row.Number(6)))),
    ];

    /// <summary>EPSG's name for a unit of so many meters, or null.</summary>
    public static string? UnitName(double meters) =>
        Units.Rows.Where(row => Math.Abs((row.Number(2) / meters) - 1) < 1e-7)
            .MinBy(row => Math.Abs(row.Number(2) - meters))?[1];

    /// <summary>The meters in a unit of a PROJ string, such as "us-ft", or null.</summary>
    public static double? UnitOfProj(string name) => Units.With(name).FirstOrDefault(row => row[3] == name)?.Number(2);

    /// <summary>The degrees east of Greenwich of a prime meridian, such as "paris", or null.</summary>
    public static double? MeridianNamed(string name) =>
        Datums.Rows.FirstOrDefault(row => row[6].Equals(name, StringComparison.OrdinalIgnoreCase))?.Number(7);

    private static Datum DatumOf(Row row) =>
        new(row[1], new Ellipsoid(row.Number(4), row.Number(5))) { Code = row.Integer(2) };

    private static bool IsDeprecated(Row projected) => projected[7] is not [];

    private static string NameOf(Row projected) => projected[1] is ['/', .. string rest]
        ? $"{Geographic.Find(projected.Integer(3))![1]} / {rest}"
        : projected[1];

    /// <summary>The systems on a datum that have this grid's central meridian, or no grid, usual ones first.</summary>
    private static IEnumerable<Description> Candidates(int datum, MapGrid? grid)
    {
        // A datum's usual system has the datum's code less 2000. Others differ from it in the order of their axes.
        IEnumerable<Row> bases =
            from variant in Datums.With(FormattableString.Invariant($"{datum}"))
            from row in Geographic.With(variant[0])
            orderby row.Code != variant.Code - 2000
            select row;
        return grid is null ? bases.Select(DescribeGeographic) :
            from geographic in bases
            from row in Projected.With(geographic[0])
            where Grids.Find(row.Integer(4)) is Row other && Math.Abs(other.Number(2) - grid.Origin.X) < 1e-6
            orderby IsDeprecated(row)
            select DescribeProjected(row);
    }

    private static Description DescribeGeographic(Row row)
    {
        Row datum = Datums.Find(row.Integer(3))!;
        return new Description(row[1], new Definition(DatumOf(datum), datum.Number(7), row.Number(4)))
        {
            Code = row.Code,
            Base = new BaseNames(row[1], row.Code, datum.Code, datum[3], datum[6]),
        };
    }

    private static Description DescribeProjected(Row row)
    {
        Description geographic = DescribeGeographic(Geographic.Find(row.Integer(3))!);
        double unit = Units.Find(row.Integer(5))!.Number(2);
        bool isNorthingFirst = row[6] == "NE";
        string axes = row[6] is [] || isNorthingFirst ? MapGrid.EastNorth : row[6];
        MapGrid? grid = Grids.Find(row.Integer(4)) is Row parameters
            ? GridOf(parameters) with { Unit = unit, Axes = axes }
            : null;
        return new Description(NameOf(row), grid is null ? null : geographic.Definition!.Projected(grid))
        {
            Code = row.Code,
            Base = geographic.Base,
            Unit = unit,
            ListsNorthingFirst = isNorthingFirst,
        };
    }

    private static MapGrid GridOf(Row row) =>
        new(Enum.Parse<ProjectionMethod>(row[1]), new Point(row.Number(2), row.Optional(3) ?? 0))
        {
            FalseOrigin = new Point(row.Number(4), row.Number(5)),
            Scale = row.Optional(6) ?? 1,
            FirstParallel = row.Optional(7),
            SecondParallel = row.Optional(8),
            Azimuth = row.Optional(9),
            GridAngle = row.Optional(10),
            Height = row.Optional(11) ?? 0,
        };
}
