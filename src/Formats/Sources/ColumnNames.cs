using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Sources;

/// <summary>The usual names of the columns that hold a table's geometry.</summary>
internal static partial class ColumnNames
{
    public static readonly string[] Wkt = ["wkt", "geometry", "geom", "thegeom", "wktgeom", "geomwkt", "geometrywkt"];

    public static readonly string[] Heights = ["z", "zcoord", "zcoordinate", "coordz", "pointz"];

    public static readonly Pair Degrees = new(
        ["lon", "lng", "long", "longitude", "decimallongitude", "stoplon", "longitud", "längengrad", "経度", "经度"],
        ["lat", "latitude", "decimallatitude", "stoplat", "latitud", "breitengrad", "緯度", "纬度"]);

    public static readonly Pair[] Pairs =
    [
        new(["x"], ["y"]),
        Degrees,
        new(["easting", "eastings", "east"], ["northing", "northings", "north"]),
        new(["xcoord", "xcoordinate", "coordx", "pointx"], ["ycoord", "ycoordinate", "coordy", "pointy"]),
    ];

    /// <summary>The positions of the names that are among the usual ones.</summary>
    public static int[] Find(string[] names, string[] usual) =>
        [.. Enumerable.Range(0, names.Length).Where(i => usual.Contains(Key(names[i])))];

    /// <summary>Whether a row could be the header.</summary>
    public static bool HoldGeometry(string[] names, Content content, ReadOptions options)
    {
        string[] named = [.. new[] { options.XColumn, options.YColumn, options.WktColumn }.OfType<string>()];
        return named is not []
            ? named.All(name => names.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase))
            : Find(names, Wkt) is not [] || (content == Content.Points && Pairs.Any(pair => pair.IsIn(names)));
    }

    /// <summary>"Longitude (WGS84)" and "POINT_X" become "longitude" and "pointx".</summary>
    private static string Key(string name) => name.Length > 100
        ? ""
        : Decoration().Replace(name, "").ToLowerInvariant();

    [GeneratedRegex(@"[(\[（].*[)\]）]$|[\s_.@°-]")]
    private static partial Regex Decoration();

    internal sealed record Pair(string[] X, string[] Y)
    {
        public bool IsIn(string[] names) => Find(names, X) is not [] && Find(names, Y) is not [];
    }
}
