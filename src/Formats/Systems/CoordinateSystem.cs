using System.Text.RegularExpressions;
using ExactVoronoi.Formats.Systems.Texts;

namespace ExactVoronoi.Formats;

/// <summary>
/// A coordinate reference system. Coordinates are always easting or longitude first. Immutable and thread-safe.
/// </summary>
public sealed partial class CoordinateSystem
{
    private static readonly Lazy<CoordinateSystem> World = new(() => FromEpsg(Catalog.Wgs84));

    private readonly Description description;
    private readonly string? text;

    private CoordinateSystem(Description description, string? text = null) =>
        (this.description, this.text) = (description, text);

    /// <summary>Longitude and latitude as GPS and GeoJSON give them: EPSG:4326.</summary>
    public static CoordinateSystem Wgs84 => World.Value;

    /// <summary>Such as "WGS 84 / UTM zone 35N".</summary>
    public string Name => description.Name;

    /// <summary>The EPSG code, if it is known.</summary>
    public int? Epsg => description.Code;

    /// <summary>
    /// The well-known text, or null if only the code is known. It is of version 1, as a .prj file needs, unless it was
    /// read in version 2 and the system cannot be converted.
    /// </summary>
    public string? Wkt => field ??= text ?? (Definition is null ? null : WktWriter.Write(description, Definition));

    /// <summary>Null if the system cannot be converted.</summary>
    internal Definition? Definition => description.Definition;

    /// <summary>Meters to the unit. Null if that is an angle, or unknown.</summary>
    internal double? Unit => description.Unit;

    internal bool IsGeographic => Definition is { Grid: null };

    /// <summary>
    /// The system of an EPSG code, without any heights. One that is not built in can be named in outputs, but not
    /// converted.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The code is not positive.</exception>
    public static CoordinateSystem FromEpsg(int code)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(code);
        return new CoordinateSystem(
            Catalog.Find(code) ?? new Description(FormattableString.Invariant($"EPSG:{code}"), null) { Code = code });
    }

    /// <summary>
    /// Reads "EPSG:32635", an OGC name of a code, EPSG's or Esri's name of a system, a PROJ string, or well-known text
    /// in version 1, Esri's dialect or version 2.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    public static CoordinateSystem Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        text = text.TrimEnd('\0').Trim();
        if (Code().Match(text) is { Success: true } match)
        {
            return FromEpsg(match.Groups["code"] is { Success: true } code
                ? int.Parse(code.Value, CultureInfo.InvariantCulture)
                : match.Groups["ogc"].Value switch { "27" => 4267, "83" => 4269, _ => Catalog.Wgs84 });
        }

        if (ProjString.IsOne(text))
        {
            return new CoordinateSystem(ProjString.Read(text));
        }

        if (!text.Contains('"') && Catalog.Named(text).FirstOrDefault() is Description named)
        {
            return new CoordinateSystem(named);
        }

        WktNode root = WktNode.Parse(text);
        Description read = WktReader.Read(root);
        bool isRewritten = root.Keyword.EndsWith("CRS", StringComparison.Ordinal) && read.Definition is not null;
        return new CoordinateSystem(read, isRewritten ? null : text);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal bool IsSameAs(CoordinateSystem other) => (Epsg is not null && Epsg == other.Epsg)
        || (text is not null && text == other.text)
        || (Definition is not null && other.Definition?.IsSameAs(Definition) == true);

    [GeneratedRegex(
        @"^(\+init=)?((urn:(x-)?ogc:def:crs:|https?://www\.opengis\.net/def/crs/)?(EPSG|OGC)[:/] ?([0-9.]*[:/])?)?" +
        @"((?<code>[1-9][0-9]{0,8})(\+[0-9]+)?|CRS:?(?<ogc>84|83|27)h?|WGS ?84)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Code();
}
