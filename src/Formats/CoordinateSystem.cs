using System.Globalization;
using System.Text.RegularExpressions;
using ExactVoronoi.Formats.Systems;

namespace ExactVoronoi.Formats;

/// <summary>
/// A coordinate reference system. Coordinates are always easting or longitude first. Immutable and thread-safe.
/// </summary>
public sealed partial class CoordinateSystem
{
    private static readonly Lazy<CoordinateSystem> World = new(() => FromEpsg(Catalog.Wgs84));

    private CoordinateSystem(string name, int? epsg, string? wkt, Definition? definition) =>
        (Name, Epsg, Wkt, Definition) = (name, epsg, wkt, definition);

    /// <summary>Longitude and latitude as GPS and GeoJSON give them: EPSG:4326.</summary>
    public static CoordinateSystem Wgs84 => World.Value;

    /// <summary>Such as "WGS 84 / UTM zone 35N".</summary>
    public string Name { get; }

    /// <summary>The EPSG code, if it is known.</summary>
    public int? Epsg { get; }

    /// <summary>The well-known text, or null if only the code is known.</summary>
    public string? Wkt { get; }

    /// <summary>Null if the system cannot be converted.</summary>
    internal Definition? Definition { get; }

    internal bool IsGeographic => Definition is { Grid: null };

    /// <summary>
    /// The system of an EPSG code. One that is not built in can be named in outputs, but not converted.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The code is not positive.</exception>
    public static CoordinateSystem FromEpsg(int code)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(code);
        code = code is 3785 or 900913 or 102100 or 102113 ? Catalog.WebMercator : code is 4979 ? Catalog.Wgs84 : code;
        return Catalog.WktOf(code) is string wkt
            ? Parse(wkt)
            : new CoordinateSystem(FormattableString.Invariant($"EPSG:{code}"), code, null, null);
    }

    /// <summary>Reads "EPSG:32635", an OGC name of a code, or well-known text as in a .prj file.</summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static CoordinateSystem Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.Trim().TrimEnd('\0');
        if (Code().Match(text) is { Success: true } match)
        {
            return match.Groups["code"] is { Success: true } code
                ? FromEpsg(int.Parse(code.Value, CultureInfo.InvariantCulture))
                : Wgs84;
        }

        // A compound system starts with its horizontal part.
        WktNode node = WktNode.Parse(text)
            .Find("PROJCS", "GEOGCS", "LOCAL_CS", "PROJCRS", "GEOGCRS", "GEODCRS", "ENGCRS")
            ?? throw new FormatException("It is neither a geographic nor a projected system.");
        Definition? definition = Definition.Of(node);
        int? epsg = StatedCode(node) ?? (definition is null ? null : Catalog.Identify(definition));
        if (definition is null && epsg is int known && Catalog.WktOf(known) is string builtIn)
        {
            definition = Definition.Of(WktNode.Parse(builtIn));
        }

        return new CoordinateSystem(string.Concat(node.Name.Where(c => !char.IsControl(c))), epsg, text, definition);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal bool IsSameAs(CoordinateSystem other) => (Epsg is not null && Epsg == other.Epsg)
        || (Wkt is not null && Wkt == other.Wkt)
        || (Definition is not null && other.Definition?.IsSameAs(Definition) == true);

    private static int? StatedCode(WktNode node) =>
        (node["AUTHORITY"] ?? node["ID"])?.Values is ["EPSG", string text, ..]
        && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int code) && code > 0
            ? code
            : null;

    [GeneratedRegex(
        @"^((urn:(x-)?ogc:def:crs:|https?://www\.opengis\.net/def/crs/)?(EPSG|OGC)[:/]([0-9.]*[:/])?)?" +
        "((?<code>[1-9][0-9]{0,8})|CRS:?84|WGS ?84)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Code();
}
