namespace ExactVoronoi.Formats.Systems;

/// <summary>A map projection's method and parameters. Angles are in degrees, and lengths in the grid's unit.</summary>
/// <param name="Method">ProjNET's name for it.</param>
/// <param name="Origin">The central meridian and the latitude of origin.</param>
internal sealed record MapGrid(string Method, Point Origin)
{
    public const string Mercator = "mercator_1sp";
    public const string Stereographic = "oblique_stereographic";

    private const string Lambert = "lambert_conformal_conic_2sp";

    private static readonly Dictionary<string, string> Methods = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Transverse_Mercator"] = "transverse_mercator",
        ["Gauss_Kruger"] = "transverse_mercator",
        ["Lambert_Conformal_Conic"] = Lambert,
        ["Lambert_Conformal_Conic_1SP"] = Lambert,
        ["Lambert_Conformal_Conic_2SP"] = Lambert,
        ["Albers"] = "albers",
        ["Albers_Conic_Equal_Area"] = "albers",
        ["Lambert_Azimuthal_Equal_Area"] = "lambert_azimuthal_equal_area",
        ["Oblique_Stereographic"] = Stereographic,
        ["Double_Stereographic"] = Stereographic,
        ["Mercator"] = Mercator,
        ["Mercator_1SP"] = Mercator,
        ["Mercator_2SP"] = Mercator,
        ["Mercator_Auxiliary_Sphere"] = Mercator,
        ["Popular_Visualisation_Pseudo_Mercator"] = Mercator,
    };

    // Web Mercator is often written as the ellipsoidal projection, and differs from it only in a name or an extension.
    private static readonly string[] SphereMarks =
        ["Pseudo", "Auxiliary_Sphere", "Web_Mercator", "Google", "Popular Vis", "+b=6378137"];

    public (double Lower, double Upper) Parallels { get; init; }

    public double Scale { get; init; } = 1;

    public Point FalseOrigin { get; init; }

    /// <summary>Meters to the unit.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>Whether the sphere's formulas are applied to the ellipsoid's latitudes, as in Web Mercator.</summary>
    public bool IsSpherical { get; init; }

    /// <summary>The grid of a PROJCS, or null if its method is not supported.</summary>
    /// <exception cref="FormatException">A parameter is no number.</exception>
    public static MapGrid? Of(WktNode system, Datum datum, double angleUnit)
    {
        if (!Methods.TryGetValue(system["PROJECTION"]?.Name ?? "", out string? method)
            || system.Children.Any(axis => axis is { Keyword: "AXIS", Values: [_, "WEST" or "SOUTH"] }))
        {
            return null;
        }

        double latitude = angleUnit * (Parameter("latitude_of_origin") ?? Parameter("latitude_of_center") ?? 0);
        double longitude = angleUnit * (Parameter("central_meridian") ?? Parameter("longitude_of_center") ?? 0);
        double first = (angleUnit * Parameter("standard_parallel_1")) ?? latitude;
        double second = (angleUnit * Parameter("standard_parallel_2")) ?? first;
        bool spherical = method == Mercator && system.Children.Append(system)
            .SelectMany(node => node.Values)
            .Any(text => SphereMarks.Any(mark => text.Contains(mark, StringComparison.OrdinalIgnoreCase)));
        return new MapGrid(method, new Point(longitude, latitude))
        {
            Parallels = (Math.Min(first, second), Math.Max(first, second)),
            Scale = Parameter("scale_factor")
                ?? (method == Mercator ? ParallelRadius(first, spherical ? 0 : datum.SquaredEccentricity) : 1),
            FalseOrigin = new Point(Parameter("false_easting") ?? 0, Parameter("false_northing") ?? 0),
            Unit = system["UNIT"]?.Number(1) ?? 1,
            IsSpherical = spherical,
        };

        double? Parameter(string name) => system.Children
            .Find(node => node.Keyword == "PARAMETER" && node.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.Number(1);
    }

    /// <summary>Whether the grids differ by no more than the rounding of their written parameters.</summary>
    public bool IsSameAs(MapGrid other) => (Method, IsSpherical) == (other.Method, other.IsSpherical)
        && Numbers().Zip(other.Numbers(), (a, b) => Math.Abs(a - b) <= 1e-10 * Math.Max(1, Math.Abs(a))).All(x => x);

    /// <summary>A parallel's radius as a share of the equator's.</summary>
    private static double ParallelRadius(double latitude, double squaredEccentricity)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(latitude));
        return cos / Math.Sqrt(1 - (squaredEccentricity * sin * sin));
    }

    private double[] Numbers() =>
        [Origin.X, Origin.Y, Parallels.Lower, Parallels.Upper, Scale, FalseOrigin.X, FalseOrigin.Y, Unit];
}
