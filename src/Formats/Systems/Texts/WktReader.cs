using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Texts;

/// <summary>Reads a system from well-known text: version 1 as GDAL or Esri writes it, or version 2.</summary>
internal static class WktReader
{
    private static readonly string[] Projected = ["PROJCS", "PROJCRS", "PROJECTEDCRS"];
    private static readonly string[] Local = ["LOCAL_CS", "ENGCRS", "ENGINEERINGCRS", "DERIVEDPROJCRS"];
    private static readonly string[] Geographic =
        ["GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "BASEGEOGCRS", "BASEGEODCRS"];

    /// <summary>The horizontal system, which comes first in a compound one or one that is bound to WGS 84.</summary>
    /// <exception cref="FormatException">There is none, or a part is missing or makes no sense.</exception>
    public static Description Read(WktNode root)
    {
        WktNode system = root.Find([.. Projected, .. Geographic, .. Local]) is WktNode found && !IsGeocentric(found)
            ? found
            : throw new FormatException("It is neither a geographic nor a projected system.");
        string name = string.Concat(system.Name.Where(c => !char.IsControl(c)));
        Description? known = system.Code is int code ? Catalog.Find(code) : null;
        Definition? definition = Define(root, system, known ?? Catalog.Namesake(name));
        if (definition is null)
        {
            return new Description(name, known?.Definition)
            {
                Code = known?.Code ?? system.Code,
                Unit = known?.Unit ?? (Geographic.Contains(system.Keyword) ? null : UnitOf(system)?.Number(1)),
            };
        }

        // A code that contradicts the text is a leftover from the system that it was edited from.
        bool keepsCode = system.Code is not null && known?.Definition?.IsSameAs(definition) != false;
        int? identity = keepsCode ? known?.Code ?? system.Code : Catalog.Identify(name, definition);
        Description? same = identity is null ? null : Catalog.Find(identity.Value);
        return new Description(name, definition)
        {
            Code = identity,
            Base = same?.Base,
            ListsNorthingFirst = same?.ListsNorthingFirst ?? false,
        };
    }

    /// <summary>The unit of a system or parameter, which version 2 may give with each axis.</summary>
    public static WktNode? UnitOf(WktNode node) =>
        node["UNIT", "LENGTHUNIT", "ANGLEUNIT"] ?? (node["AXIS"] is WktNode axis ? UnitOf(axis) : null);

    /// <summary>The unit is written in radians to about 15 digits, and a degree must come out as exactly 1.</summary>
    public static double Degrees(WktNode unit) => double.RadiansToDegrees(unit.Number(1)) is var degrees
        && Math.Abs((Math.Round(degrees, 1) / degrees) - 1) < 1e-5 ? Math.Round(degrees, 1) : degrees;

    private static bool IsGeocentric(WktNode system) => Geographic.Contains(system.Keyword)
        && system["CS"]?.Name.Equals("Cartesian", StringComparison.OrdinalIgnoreCase) == true;

    /// <param name="root">The whole text.</param>
    /// <param name="system">Its horizontal system.</param>
    /// <param name="namesake">EPSG's system of the same code or name, which fills in what the text leaves open.</param>
    private static Definition? Define(WktNode root, WktNode system, Description? namesake)
    {
        // A derived geographic system, such as one with a rotated pole, does not hold longitudes and latitudes.
        if (Local.Contains(system.Keyword) || system["DERIVINGCONVERSION"] is not null
            || system.Find(Geographic) is not WktNode geographic
            || (namesake is not null && geographic.Find("SPHEROID", "ELLIPSOID") is null))
        {
            return null;
        }

        WktNode? meridian = geographic["PRIMEM", "PRIMEMERIDIAN"];
        double angleUnit = UnitOf(geographic) is WktNode unit ? Degrees(unit) : 1;
        var plain = new Definition(
            DatumOf(root, geographic, namesake?.Definition?.Datum),
            meridian is null ? 0 : LongitudeOf(meridian, geographic.Keyword == "GEOGCS" ? 1 : angleUnit),
            angleUnit);
        return geographic == system ? plain : new WktGrid(system, angleUnit).On(plain, namesake?.Definition?.Grid);
    }

    /// <summary>Version 1 leaves the unit open, so Paris is found as 2.337 degrees and as 2.597 grads.</summary>
    private static double LongitudeOf(WktNode meridian, double angleUnit)
    {
        double degrees = meridian.Number(1) * (UnitOf(meridian) is WktNode unit ? Degrees(unit) : angleUnit);
        return Math.Abs(degrees - 2.5969213) < 1e-6 ? 0.9 * degrees : degrees;
    }

    private static Datum DatumOf(WktNode root, WktNode geographic, Datum? namesake)
    {
        WktNode figure = geographic.Find("SPHEROID", "ELLIPSOID") ?? throw new FormatException("It has no ellipsoid.");
        var ellipsoid = Ellipsoid.OfEarth(figure.Number(1) * (UnitOf(figure)?.Number(1) ?? 1), figure.Number(2));
        WktNode? node = geographic["DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF"];
        var named = new Datum(node?.Name ?? "", ellipsoid);
        Datum? known = Suspects().FirstOrDefault(suspect => suspect?.Ellipsoid.IsWithin(1, ellipsoid) == true);
        Datum datum = named with { Code = known?.Code };
        return StatedShift(root, geographic) is double[] parameters ? datum.WithShift(parameters) : datum;

        IEnumerable<Datum?> Suspects()
        {
            yield return node?.Code is int own ? Catalog.DatumOf(own) : null;
            yield return geographic.Code is int code ? Catalog.Find(code)?.Definition?.Datum : null;
            yield return Catalog.DatumNamed(named.Name);

            // The name of the whole does not overrule a datum that has a name of its own, but a code does.
            yield return named.IsUnspecified || root.Find(Projected)?.Code is not null ? namesake : null;
        }
    }

    /// <summary>The parameters of a TOWGS84, or of the transformation that binds a system to WGS 84.</summary>
    private static double[]? StatedShift(WktNode root, WktNode geographic)
    {
        if (geographic.Find("TOWGS84") is WktNode stated)
        {
            return [.. Enumerable.Range(0, Math.Min(7, stated.Values.Count)).Select(stated.Number)];
        }

        Datum? target = Catalog.DatumNamed(root.Find("TARGETCRS")?.Find("DATUM", "ENSEMBLE")?.Name ?? "");
        if (root.Find("ABRIDGEDTRANSFORMATION") is not WktNode bound || target?.Code != Datum.Wgs84Code)
        {
            return null;
        }

        // An abridged transformation has fixed units, and gives the scale as a ratio.
        string method = Names.Key(bound["METHOD"]?.Name ?? "");
        int sign = method.StartsWith("COORDINATEFRAME", StringComparison.Ordinal) ? -1 : 1;
        return Parameter("XAXISTRANSLATION") is null || method.StartsWith("MOLODENSKYBADEKAS", StringComparison.Ordinal)
            ? null
            :
            [
                .. "XYZ".Select(axis => Parameter($"{axis}AXISTRANSLATION") ?? 0),
                .. "XYZ".Select(axis => sign * Parameter($"{axis}AXISROTATION") ?? 0),
                1e6 * ((Parameter("SCALEDIFFERENCE") ?? 1) - 1),
            ];

        double? Parameter(string key) =>
            bound.All("PARAMETER").FirstOrDefault(p => Names.Key(p.Name) == key)?.Number(1);
    }
}
