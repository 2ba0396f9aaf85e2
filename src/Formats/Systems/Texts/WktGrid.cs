using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Texts;

/// <summary>Reads the projection of a projected system's well-known text.</summary>
/// <param name="system">The PROJCS or PROJCRS.</param>
/// <param name="angleUnit">Degrees to the unit of an angle that has none of its own.</param>
internal sealed class WktGrid(WktNode system, double angleUnit)
{
    // Web Mercator is often written as the ellipsoidal projection, and differs from it only in a name or an extension.
    private static readonly string[] SphereMarks =
        ["Pseudo", "Auxiliary_Sphere", "Web_Mercator", "Google", "Popular Vis", "+b=6378137"];

    private readonly WktNode conversion = system["CONVERSION"] ?? system;
    private readonly double unit = WktReader.UnitOf(system)?.Number(1) ?? 1;

    private string MethodName => conversion["PROJECTION", "METHOD"]?.Name ?? "";

    /// <summary>The grid on its geographic system, or null if the method is not supported.</summary>
    /// <param name="geographic">The system that it is based on.</param>
    /// <param name="namesake">EPSG's grid of the same code or name, which has the axes if the text does not.</param>
    /// <exception cref="FormatException">A parameter is no number, or makes no sense.</exception>
    public Definition? On(Definition geographic, MapGrid? namesake)
    {
        if (MethodNames.Find(MethodName) is not ProjectionMethod method)
        {
            return null;
        }

        MapGrid grid = Parameters(method == ProjectionMethod.Mercator && HasSphereMark()
            ? ProjectionMethod.PseudoMercator
            : method);
        string? axes = StatedAxes(method) ?? (namesake?.Method == method ? namesake.Axes : null);
        return geographic.Projected(grid with { Scale = Math.Abs(grid.Scale), Axes = axes ?? MapGrid.EastNorth });
    }

    private MapGrid Parameters(ProjectionMethod method)
    {
        double? longitude = Angle(
            "central_meridian", "longitude_of_center", "longitude_of_origin", "Longitude of natural origin",
            "Longitude of false origin", "Longitude of projection centre");
        double? latitude = Angle(
            "latitude_of_origin", "latitude_of_center", "Latitude of false origin", "Latitude of natural origin",
            "Latitude of projection centre");
        double? parallel = Angle(
            "standard_parallel_1", "pseudo_standard_parallel_1", "Latitude of 1st standard parallel",
            "Latitude of standard parallel", "Latitude of pseudo standard parallel", "Latitude of natural origin");
        double? azimuth = Angle(
            "azimuth", "Azimuth of initial line", "Azimuth at projection centre", "Co-latitude of cone axis");
        WktNode? scale = Find(
            "scale_factor", "Scale factor at natural origin", "Scale factor on initial line",
            "Scale factor at projection centre", "Scale factor on pseudo standard parallel",
            "Ellipsoid scaling factor");
        return new MapGrid(method, new Point(longitude ?? 0, latitude ?? 0))
        {
            FirstParallel = parallel ?? (Names.Key(MethodName) == "BEHRMANN" ? 30 : null),
            SecondParallel = Angle("standard_parallel_2", "Latitude of 2nd standard parallel"),
            Azimuth = azimuth ?? (MethodName.StartsWith("Swiss", StringComparison.OrdinalIgnoreCase) ? 90 : null),
            GridAngle = Angle("rectified_grid_angle", "XY_Plane_Rotation", "Angle from Rectified to Skew Grid"),
            Height = Length("Height", "Projection plane origin height"),
            Scale = scale?.Number(1) ?? 1,
            FalseOrigin = new Point(
                Length("false_easting", "Easting at false origin", "Easting at projection centre"),
                Length("false_northing", "Northing at false origin", "Northing at projection centre")),
            Unit = unit,
        };
    }

    /// <summary>The directions of x and y in a GIS file, or null if the text does not tell.</summary>
    private string? StatedAxes(ProjectionMethod method)
    {
        string directions = string.Concat(
            system.All("AXIS").Take(2).Select(axis => axis.Values is [_, [char initial, ..], ..] ? initial : '?'));
        return directions.ToUpperInvariant() switch
        {
            ("WS" or "SW" or "WN" or "NW" or "ES" or "SE") and string unusual => unusual,

            // Esri turns a grid by a negative scale, and Krovak's by parameters of its own.
            _ when Names.Key(MethodName).EndsWith("SOUTHORIENTATED", StringComparison.Ordinal)
                || Find("scale_factor")?.Number(1) < 0 => MapGrid.WestSouth,
            _ when method == ProjectionMethod.Krovak && Find("X_Scale") is WktNode mirror =>
                mirror.Number(1) < 0 ? MapGrid.EastNorth : MapGrid.SouthWest,

            // Files have the easting first, whatever the text says. Both axes of a polar grid point south or north.
            [_, _] => MapGrid.EastNorth,
            _ => null,
        };
    }

    private bool HasSphereMark() => system.Children.Append(system)
        .SelectMany(node => node.Values)
        .Any(text => SphereMarks.Any(mark => text.Contains(mark, StringComparison.OrdinalIgnoreCase)));

    private double? Angle(params string[] names) => Find(names) is WktNode parameter
        ? parameter.Number(1) * (WktReader.UnitOf(parameter) is WktNode own ? WktReader.Degrees(own) : angleUnit)
        : null;

    private double Length(params string[] names) =>
        Find(names) is WktNode parameter ? parameter.Number(1) * (WktReader.UnitOf(parameter)?.Number(1) ?? unit) : 0;

    /// <summary>The parameter of the first of these names that there is.</summary>
    private WktNode? Find(params string[] names) => (from name in names
                                                     from parameter in conversion.All("PARAMETER")
                                                     where Names.Key(parameter.Name) == Names.Key(name)
                                                     select parameter).FirstOrDefault();
}
