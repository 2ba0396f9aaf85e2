using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>A map projection's method and parameters. Angles are in degrees, and lengths in meters.</summary>
/// <param name="Method">The formulas.</param>
/// <param name="Origin">The central meridian, from the system's prime meridian, and the latitude of origin.</param>
internal sealed record MapGrid(ProjectionMethod Method, Point Origin)
{
    public const string EastNorth = "EN", WestSouth = "WS", SouthWest = "SW";

    /// <summary>A latitude of true scale. The default is the origin's, or the equator for a cylinder.</summary>
    public double? FirstParallel { get; init; }

    public double? SecondParallel { get; init; }

    /// <summary>That of an oblique central line, or the colatitude of the axis of Krovak's cone.</summary>
    public double? Azimuth { get; init; }

    /// <summary>The angle from the grid's north to an oblique central line. The default is the azimuth.</summary>
    public double? GridAngle { get; init; }

    /// <summary>That of a Colombian city's plane.</summary>
    public double Height { get; init; }

    public double Scale { get; init; } = 1;

    /// <summary>The origin's easting or westing, and its northing or southing.</summary>
    public Point FalseOrigin { get; init; }

    /// <summary>Meters to the unit of the coordinates.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>The initials of the directions of x and y.</summary>
    public string Axes { get; init; } = EastNorth;

    public Projection ProjectionOn(Ellipsoid ellipsoid)
    {
        double origin = Radians(Origin.Y), first = Radians(FirstParallel ?? Origin.Y);
        double second = Radians(SecondParallel ?? FirstParallel ?? Origin.Y), cylinder = Radians(FirstParallel ?? 0);
        double azimuth = Radians(Azimuth ?? 0), gridAngle = Radians(GridAngle ?? Azimuth ?? 0);
        bool isPolar = Math.Abs(Origin.Y) == 90;
        return Method switch
        {
            ProjectionMethod.TransverseMercator => new TransverseMercator(ellipsoid, origin),
            ProjectionMethod.Lambert => Conic.Lambert(ellipsoid, origin, first, second),
            ProjectionMethod.Albers => Conic.Albers(ellipsoid, origin, first, second),
            ProjectionMethod.LambertAzimuthal => new LambertAzimuthal(ellipsoid, origin),
            ProjectionMethod.ObliqueStereographic when !isPolar => new Stereographic(Gauss()),
            ProjectionMethod.Stereographic when !isPolar => new Stereographic(ConformalSphere.Plain(ellipsoid, origin)),
            ProjectionMethod.PolarStereographic or ProjectionMethod.ObliqueStereographic
                or ProjectionMethod.Stereographic => Conic.PolarStereographic(ellipsoid, first),
            ProjectionMethod.HotineNaturalOrigin => new ObliqueMercator(Gauss(), azimuth, gridAngle, true),
            ProjectionMethod.HotineCenter => new ObliqueMercator(Gauss(), azimuth, gridAngle, false),
            ProjectionMethod.Laborde => new Laborde(Gauss(), azimuth),
            ProjectionMethod.Krovak => new Krovak(
                Gauss(), Radians(Azimuth ?? Krovak.UsualColatitude), Radians(FirstParallel ?? Krovak.UsualParallel)),
            ProjectionMethod.Cassini => new Cassini(ellipsoid, origin),
            ProjectionMethod.Polyconic => new Polyconic(ellipsoid, origin),
            ProjectionMethod.ColombiaUrban => new ColombiaUrban(ellipsoid, origin, Height),
            ProjectionMethod.NewZealand => new NewZealand(ellipsoid, origin),
            ProjectionMethod.Mercator => Cylindrical.Mercator(ellipsoid, first),
            ProjectionMethod.PseudoMercator => Cylindrical.Mercator(ellipsoid.AsSphere, first),
            ProjectionMethod.EquidistantCylindrical => Cylindrical.Equidistant(ellipsoid.SemiMajor, origin, cylinder),
            ProjectionMethod.CylindricalEqualArea => Cylindrical.EqualArea(ellipsoid, cylinder),
            ProjectionMethod.EqualEarth => new EqualEarth(ellipsoid),
            _ => throw new NotSupportedException($"The method {Method} has no formulas."),
        };

        ConformalSphere Gauss() => ConformalSphere.Gauss(ellipsoid, origin);
    }

    /// <summary>The coordinates of a point that is east and north of the origin at the scale 1.</summary>
    public Point ToCoordinates(Point bare)
    {
        double eastward = (FalseOrigin.X + (EastSign * Scale * bare.X)) / Unit;
        double northward = (FalseOrigin.Y + (NorthSign * Scale * bare.Y)) / Unit;
        return IsTransposed ? new Point(northward, eastward) : new Point(eastward, northward);
    }

    public Point FromCoordinates(Point point)
    {
        (double eastward, double northward) = IsTransposed ? (point.Y, point.X) : (point.X, point.Y);
        return new Point(
            EastSign * ((eastward * Unit) - FalseOrigin.X) / Scale,
            NorthSign * ((northward * Unit) - FalseOrigin.Y) / Scale);
    }

    /// <summary>In this order, 90 degrees is exactly the double of π / 2.</summary>
    public static double Radians(double degrees) => degrees / 180 * Math.PI;

    private bool IsTransposed => Axes[0] is 'N' or 'S';

    private int EastSign => Axes is ['W', _] or [_, 'W'] ? -1 : 1;

    private int NorthSign => Axes is ['S', _] or [_, 'S'] ? -1 : 1;
}
