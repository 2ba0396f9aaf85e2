namespace ExactVoronoi.Formats.Input;

/// <summary>Decides which system a file's coordinates are in, and how they get into the plane.</summary>
/// <param name="layer">The file.</param>
/// <param name="points">All its points or corners.</param>
/// <param name="options">The plane to go into, and what the user said.</param>
/// <param name="fault">Makes the error for some of the points.</param>
internal sealed class SystemRules(
    Layer layer,
    IReadOnlyList<Point> points,
    ReadOptions options,
    Func<IEnumerable<(int Index, string Reason)>, Exception> fault)
{
    /// <summary>The error in a grid's distances that gets a warning. The local plane never has more.</summary>
    private const double NotableScale = 0.025;

    private readonly string path = layer.Table.Path;
    private readonly double shareInDegrees = points.Count(Extent.IsDegrees) / (double)points.Count;

    private bool LooksLikeDegrees => shareInDegrees > 0.5;

    /// <summary>The plane, and the conversion into it if there must be one.</summary>
    /// <exception cref="InputException">
    /// The systems are unclear or cannot be converted, or a point is too far.
    /// </exception>
    public (MapPlane Plane, Conversion? Conversion) Apply()
    {
        CoordinateSystem? system = SystemOfFile();
        if (options.Planar)
        {
            return (new MapPlane(options.Plane?.CoordinateSystem ?? system), null);
        }

        system ??= options.Plane?.CoordinateSystem;
        RequirePlausible(system);
        if (options.Plane is { CoordinateSystem: null } unknown)
        {
            return (Join(unknown, system), null);
        }

        if (system is null)
        {
            WarnOfDegrees();
            return (new MapPlane(null) { ShareInDegrees = shareInDegrees }, null);
        }

        MapPlane plane = options.Plane ?? PlaneAround(system);
        if (options.Plane is null && !plane.IsProjected)
        {
            WarnOfScale(system);
        }

        system = WithDatumOf(plane.CoordinateSystem!, system);
        return (plane, system.IsSameAs(plane.CoordinateSystem!) && !plane.IsProjected ? null : Convert(system, plane));
    }

    private void Warn(string message) => options.Warn?.Invoke($"{path}: {message}");

    private void WarnOfDegrees()
    {
        if (DegreeSigns.AreIn(points))
        {
            Warn(DegreeSigns.Warning(options.Flag("crs")));
        }
    }

    /// <summary>A grid is taken as it is, which is wrong where its lengths are far from the ground's.</summary>
    private void WarnOfScale(CoordinateSystem system)
    {
        if (system.Definition is not Definition grid)
        {
            if (system.Wkt?.StartsWith("PROJ", StringComparison.OrdinalIgnoreCase) == true && system.Epsg is null)
            {
                Warn($"The projection of {Wording.Quote(system.Name)} is not supported, so its coordinates are taken " +
                    "as they are. If it is a map of the world, distances on it are not those on the ground.");
            }

            return;
        }

        Point middle = grid.ToDegrees(Extent.Of(points).Center);
        (double least, double most) = grid.ScaleAt(middle);
        if (Math.Max(1 - least, most - 1) is > NotableScale and var error)
        {
            Warn($"Distances in {Wording.Quote(system.Name)} are up to {(int)Math.Round(100 * error)}% off at this " +
                "data, and its coordinates are taken as they are. For true distances, save the file in longitude and " +
                "latitude or in a local grid.");
        }
    }

    /// <summary>The sites' system, if the file's differs from it only in that one of the two names no datum.</summary>
    private CoordinateSystem WithDatumOf(CoordinateSystem sites, CoordinateSystem system)
    {
        if ((system.Definition, sites.Definition) is not (Definition own, Definition theirs)
            || own.Datum.IsUnspecified == theirs.Datum.IsUnspecified || !own.HasCoordinatesOf(theirs))
        {
            return system;
        }

        Warn($"{Wording.Quote(system.Name)} is taken to be the sites' {Wording.Quote(sites.Name)}. They agree in " +
            "everything but that one of them names no datum.");
        return sites;
    }

    private CoordinateSystem? SystemOfFile()
    {
        // A table may have longitudes and latitudes, and a .prj file that tells the system of its other columns.
        bool isOverruled = layer is { Columns.AreDegrees: true, Stated.IsGeographic: false } && LooksLikeDegrees;
        if ((options.CoordinateSystem ?? (isOverruled ? null : layer.Stated)) is CoordinateSystem named)
        {
            return named;
        }

        if (layer.Columns is { AreDegrees: true })
        {
            return options.Planar && !LooksLikeDegrees ? null : CoordinateSystem.Wgs84;
        }

        // With planar sites of no known system, GeoJSON is in their coordinates.
        bool byDefault = layer.DefaultsToDegrees && !options.Planar && options.Plane is not { CoordinateSystem: null };
        if (byDefault && !LooksLikeDegrees && options.Plane is null)
        {
            Warn(
                "The coordinates are no longitudes and latitudes, so they are taken as planar. " +
                $"{options.Flag("crs")} names their system.");
        }

        return byDefault && LooksLikeDegrees ? CoordinateSystem.Wgs84 : null;
    }

    private void RequirePlausible(CoordinateSystem? system)
    {
        if (system is null || system.IsGeographic || shareInDegrees < 1)
        {
            return;
        }

        if (system is { Wkt: null, Unit: null })
        {
            throw new InputException(
                path,
                null,
                $"{system.Name} is not built in, and the coordinates could be degrees. Give its definition with " +
                $"{options.Flag("crs")} FILE.prj, or take them as they are with --planar.");
        }

        if (system.Definition is not null || DegreeSigns.AreIn(points))
        {
            Warn(
                "The coordinates look like longitude and latitude, but are taken to be in " +
                $"{Wording.Quote(system.Name)}. If that is wrong, give {options.Flag("crs")} EPSG:4326.");
        }
    }

    /// <summary>Sites that name no system are taken to share this file's, unless that would need projecting.</summary>
    private MapPlane Join(MapPlane sites, CoordinateSystem? system)
    {
        if (system?.Definition is { IsCylindrical: true })
        {
            throw new InputException(
                path,
                null,
                $"This file is in {Wording.Quote(system.Name)}, and the sites' system is unknown. Name theirs with " +
                "--crs, such as --crs EPSG:4326, or take all coordinates as they are with --planar.");
        }

        if (system is null && (shareInDegrees, sites.ShareInDegrees) is (1, 0)
            && (layer.Columns is null || DegreeSigns.AreIn(points)))
        {
            Warn(
                "This looks like longitude and latitude, and the sites do not. To have it converted, name " +
                "the sites' system with --crs.");
        }
        else if (system?.Definition is not null && (shareInDegrees, sites.ShareInDegrees) is (0, 1))
        {
            Warn(
                $"This is in {Wording.Quote(system.Name)}, and the sites look like longitude and latitude. " +
                "If they are, give --crs EPSG:4326.");
        }

        return system is null ? sites : new MapPlane(system);
    }

    private MapPlane PlaneAround(CoordinateSystem system) => MapPlane.Around(
        points, system, (i, reason) => Blame(i, reason, point => Conversion.WhyOffEarth(point, system)));

    /// <summary>The error for a point, and for the later ones that break the same rule.</summary>
    private Exception Blame(int first, string reason, Func<Point, string?> whyNot) => fault(
        Enumerable.Range(first, points.Count - first)
            .Select(i => (i, Reason: i == first ? reason : whyNot(points[i]) ?? ""))
            .Where(found => found.Reason is not ""));

    private Conversion Convert(CoordinateSystem system, MapPlane plane)
    {
        Conversion conversion;
        try
        {
            conversion = new Conversion(system, plane, points);
        }
        catch (NotSupportedException e)
        {
            throw new InputException(
                path, null, $"{e.Message} Save both files in one system, or give --planar if they are.", e);
        }

        // A file's own plane was made to fit its points.
        for (int i = 0; i < points.Count && options.Plane is not null; i++)
        {
            if (conversion.WhyNot(points[i]) is string reason)
            {
                string advice = $"If the file is not in {Wording.Quote(system.Name)}, give {options.Flag("crs")}.";
                throw Blame(i, $"{reason} {advice}", conversion.WhyNot);
            }
        }

        if (conversion.Caveat is string caveat)
        {
            Warn(caveat);
        }

        return conversion;
    }
}
