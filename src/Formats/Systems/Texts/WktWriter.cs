using ExactVoronoi.Formats.Systems.Projections;
using static System.FormattableString;

namespace ExactVoronoi.Formats.Systems.Texts;

/// <summary>Writes a system as well-known text of version 1, which .prj files and GeoPackages need.</summary>
internal static class WktWriter
{
    public static string Write(Description system, Definition definition)
    {
        string geographic = Geographic(system.Base, definition, definition.Grid is null ? system : null);
        if (definition.Grid is not MapGrid grid)
        {
            return geographic;
        }

        (string method, (string Name, double Value)[] parameters) = Projection(grid, definition.AngleUnit);
        parameters =
        [
            .. parameters,
            ("false_easting", grid.FalseOrigin.X / grid.Unit), ("false_northing", grid.FalseOrigin.Y / grid.Unit),
        ];
        return Node(
            "PROJCS",
            system.Name,
            [
                geographic,
                Node("PROJECTION", method),
                .. parameters.Select(parameter => Node("PARAMETER", parameter.Name, Number(parameter.Value))),
                Node("UNIT", Catalog.UnitName(grid.Unit) ?? "unknown", Number(grid.Unit)),
                .. (system.ListsNorthingFirst ? "NE" : grid.Axes).Select(axis => Axis(axis, grid)),
                Authority(system.Code),
            ]);
    }

    private static string Geographic(BaseNames? names, Definition definition, Description? whole)
    {
        Datum datum = definition.Datum;
        (double semiMajor, double inverseFlattening) = datum.Ellipsoid;
        string name = datum.Code == Datum.Wgs84Code ? "WGS_1984" : datum.Name is [] ? "unknown" : datum.Name;
        string meridian = names?.Meridian ?? (definition.Meridian == 0 ? "Greenwich" : "unknown");
        return Node(
            "GEOGCS",
            whole?.Name ?? names?.Name ?? name,
            Node(
                "DATUM",
                string.Join('_', name.Split([' ', '(', ')', '-', '/'], StringSplitOptions.RemoveEmptyEntries)),
                Node("SPHEROID", names?.Ellipsoid ?? "unknown", Number(semiMajor), Number(inverseFlattening)),
                datum.Stated is null ? null : $"TOWGS84[{string.Join(',', datum.Stated.Parameters.Select(Number))}]",
                Authority(names?.DatumCode)),
            Node("PRIMEM", meridian, Number(definition.Meridian)),
            Node(
                "UNIT",
                definition.AngleUnit switch { 1 => "degree", 0.9 => "grad", _ => "unknown" },
                Number(double.DegreesToRadians(definition.AngleUnit))),
            Authority(whole?.Code ?? names?.Code));
    }

    /// <summary>The method's name, and its parameters but for the false origin, as GDAL has them.</summary>
    private static (string, (string, double)[]) Projection(MapGrid grid, double angleUnit)
    {
        string name = MethodNames.NameOf(grid.Method);
        double firstParallel = grid.FirstParallel ?? grid.Origin.Y;
        (string, double) scale = ("scale_factor", grid.Scale), meridian = Angle("central_meridian", grid.Origin.X);
        (string, double) first = Angle("standard_parallel_1", firstParallel);
        (string, double) second = Angle("standard_parallel_2", grid.SecondParallel ?? firstParallel);
        (string, double)[] origin = [Angle("latitude_of_origin", grid.Origin.Y), meridian];
        (string, double)[] center =
            [Angle("latitude_of_center", grid.Origin.Y), Angle("longitude_of_center", grid.Origin.X)];
        (string, double) azimuth = Angle("azimuth", grid.Azimuth ?? 0);
        return grid.Method switch
        {
            ProjectionMethod.TransverseMercator when grid.Axes == MapGrid.WestSouth =>
                ($"{name}_South_Orientated", [.. origin, scale]),
            ProjectionMethod.Lambert when grid.SecondParallel is null && firstParallel == grid.Origin.Y =>
                ("Lambert_Conformal_Conic_1SP", [.. origin, scale]),
            ProjectionMethod.Lambert when grid.Scale == 1 => (name, [.. origin, first, second]),
            ProjectionMethod.Lambert => ("Lambert_Conformal_Conic", [.. origin, first, second, scale]),
            ProjectionMethod.Albers => (name, [.. center, first, second]),
            ProjectionMethod.LambertAzimuthal => (name, center),
            ProjectionMethod.PolarStereographic or ProjectionMethod.Stereographic
                when grid.Method == ProjectionMethod.PolarStereographic || Math.Abs(grid.Origin.Y) == 90 =>
                ("Polar_Stereographic", [Angle("latitude_of_origin", firstParallel), meridian, scale]),
            ProjectionMethod.HotineNaturalOrigin or ProjectionMethod.HotineCenter =>
                (name, [.. center, azimuth, Angle("rectified_grid_angle", grid.GridAngle ?? grid.Azimuth ?? 0), scale]),
            ProjectionMethod.Laborde => (name, [.. center, azimuth, scale]),
            ProjectionMethod.Krovak => (name,
            [
                .. center, Angle("azimuth", grid.Azimuth ?? Krovak.UsualColatitude),
                Angle("pseudo_standard_parallel_1", grid.FirstParallel ?? Krovak.UsualParallel), scale,
            ]),
            ProjectionMethod.ColombiaUrban => (name, [.. center, ("height", grid.Height / grid.Unit)]),
            ProjectionMethod.Mercator when firstParallel != 0 => ("Mercator_2SP", [first, meridian]),
            ProjectionMethod.Mercator => (name, [meridian, scale]),
            ProjectionMethod.PseudoMercator => (name, [first, ("auxiliary_sphere_type", 0), meridian]),
            ProjectionMethod.EquidistantCylindrical =>
                (name, [.. origin, Angle("standard_parallel_1", grid.FirstParallel ?? 0)]),
            ProjectionMethod.CylindricalEqualArea => (name, [first, meridian]),
            ProjectionMethod.EqualEarth => (name, [meridian]),
            ProjectionMethod.Cassini or ProjectionMethod.Polyconic or ProjectionMethod.NewZealand
                when grid.Scale == 1 => (name, origin),
            _ => (name, [.. origin, scale]),
        };

        (string, double) Angle(string parameter, double degrees) => (parameter, degrees / angleUnit);
    }

    /// <summary>Both axes of a polar grid point away from its pole.</summary>
    private static string Axis(char initial, MapGrid grid)
    {
        string direction = initial switch { 'E' => "East", 'N' => "North", 'W' => "West", _ => "South" };
        bool isPolar = grid.Method == ProjectionMethod.PolarStereographic
            || (grid.Method == ProjectionMethod.LambertAzimuthal && Math.Abs(grid.Origin.Y) == 90);
        string away = (grid.FirstParallel ?? grid.Origin.Y) > 0 ? "SOUTH" : "NORTH";
        return Node("AXIS", $"{direction}ing", isPolar ? away : direction.ToUpperInvariant());
    }

    private static string? Authority(int? code) =>
        code is null ? null : Node("AUTHORITY", "EPSG", Invariant($"\"{code}\""));

    private static string Number(double value) => Invariant($"{value + 0.0:G15}");

    private static string Node(string keyword, string name, params string?[] parts) =>
        $"{keyword}[\"{name.Replace('"', '\'')}\"{string.Concat(parts.OfType<string>().Select(part => $",{part}"))}]";
}
