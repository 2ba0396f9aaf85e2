namespace ExactVoronoi.Formats.Systems;

/// <summary>How a system's coordinates relate to degrees east of Greenwich and north, on its own datum.</summary>
internal sealed class Definition
{
    private readonly double meridian, angleUnit;
    private readonly Projection? projection;

    private Definition(Datum datum, double meridian, double angleUnit, MapGrid? grid)
    {
        (Datum, this.meridian, this.angleUnit, Grid) = (datum, meridian, angleUnit, grid);
        projection = grid is null ? null : new Projection(grid, datum);
    }

    public Datum Datum { get; }

    /// <summary>Null for a geographic system.</summary>
    public MapGrid? Grid { get; }

    /// <summary>Whether lengths in the coordinates are far from lengths on the ground.</summary>
    public bool IsCylindrical => Grid is null or { Method: MapGrid.Mercator };

    /// <summary>What x gains once around the Earth, if the system <see cref="IsCylindrical"/>.</summary>
    public double Turn => Grid is null ? 360 / angleUnit : 2 * Math.PI * Datum.SemiMajor * Grid.Scale / Grid.Unit;

    /// <summary>The x of the middle of a world map.</summary>
    public double Middle => Grid?.FalseOrigin.X ?? 0;

    /// <summary>The definition of a system, or null if it cannot be converted.</summary>
    /// <exception cref="FormatException">A part is missing or makes no sense.</exception>
    public static Definition? Of(WktNode system)
    {
        if (system.Find("GEOGCS", "GEOGCRS", "GEODCRS") is not WktNode geographic || system.Keyword == "PROJCRS")
        {
            return null;
        }

        Datum datum = Datum.Of(geographic);

        // The unit is written in radians to about 15 digits, and a degree must come out as exactly 1.
        WktNode? unit = geographic["UNIT"] ?? geographic["ANGLEUNIT"] ?? geographic["AXIS"]?["ANGLEUNIT"];
        double angleUnit = unit is null ? 1 : Math.Round(double.RadiansToDegrees(unit.Number(1)), 6);
        MapGrid? grid = geographic == system ? null : MapGrid.Of(system, datum, angleUnit);
        if (angleUnit is <= 0 or > 60 || grid is { Scale: not (> 0.01 and < 100) } or { Unit: not (> 1e-4 and < 1e4) })
        {
            throw new FormatException("Its unit or scale is out of range.");
        }

        try
        {
            return geographic != system && grid is null
                ? null
                : new Definition(datum, geographic["PRIMEM"]?.Number(1) ?? 0, angleUnit, grid);
        }
        catch (ArgumentException e)
        {
            throw new FormatException("The parameters of its projection contradict each other.", e);
        }
    }

    public Point ToDegrees(Point point)
    {
        Point own = projection?.Unproject(point) ?? new Point(angleUnit * point.X, angleUnit * point.Y);
        return own with { X = own.X + meridian };
    }

    public Point FromDegrees(Point degrees)
    {
        Point own = degrees with { X = degrees.X - meridian };
        return projection?.Project(own) ?? new Point(own.X / angleUnit, own.Y / angleUnit);
    }

    public bool IsSameAs(Definition other) => Datum.IsSameAs(other.Datum)
        && (meridian, angleUnit) == (other.meridian, other.angleUnit)
        && (Grid is null ? other.Grid is null : other.Grid?.IsSameAs(Grid) == true);
}
