using static System.FormattableString;

namespace ExactVoronoi.Formats.Systems;

/// <summary>
/// The systems that are known by their EPSG code, since ProjNET has no database. Others work from a file's own
/// well-known text.
/// </summary>
internal static class Catalog
{
    public const int Wgs84 = 4326;
    public const int WebMercator = 3857;

    private const string Grs80 = "\"GRS 1980\",6378137,298.257222101";
    private const string Transverse = "Transverse_Mercator";

    private static readonly Frame[] Frames =
    [
        new(Wgs84, "WGS 84", "WGS_1984", "World Geodetic System 1984 ensemble", "\"WGS 84\",6378137,298.257223563"),
        new(4258, "ETRS89", "European_Terrestrial_Reference_System_1989", "ETRS_1989", Grs80),
        new(4269, "NAD83", "North_American_Datum_1983", "North_American_1983", Grs80),
        new(4283, "GDA94", "Geocentric_Datum_of_Australia_1994", "GDA_1994", Grs80),
        new(7844, "GDA2020", "Geocentric_Datum_of_Australia_2020", "GDA2020", Grs80),
        new(4167, "NZGD2000", "New_Zealand_Geodetic_Datum_2000", "NZGD_2000", Grs80),
        new(4171, "RGF93 v1", "Reseau_Geodesique_Francais_1993_v1", "RGF_1993", Grs80),
        new(4619, "SWEREF99", "SWEREF99", "SWEREF99", Grs80),
        new(4612, "JGD2000", "Japanese_Geodetic_Datum_2000", "JGD_2000", Grs80),
        new(6668, "JGD2011", "Japanese_Geodetic_Datum_2011", "JGD_2011", Grs80),
        new(4490, "China Geodetic Coordinate System 2000", "China_2000", "China_2000", Grs80),
        new(4674, "SIRGAS 2000", "Sistema_de_Referencia_Geocentrico_para_las_AmericaS_2000", "SIRGAS_2000", Grs80),
        new(
            4277,
            "OSGB36",
            "Ordnance_Survey_of_Great_Britain_1936",
            "OSGB_1936",
            "\"Airy 1830\",6377563.396,299.3249646")
        {
            Shift = [446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489],
        },
        new(4289, "Amersfoort", "Amersfoort", "Amersfoort", "\"Bessel 1841\",6377397.155,299.1528128")
        {
            Shift = [565.4171, 50.3319, 465.5524, -0.398957, 0.343988, -1.8774, 4.0725],
        },
    ];

    // The origins of Japan's 19 plane rectangular zones: latitude in degrees, and longitude in minutes.
    private static readonly (int Latitude, int Minutes)[] JapaneseZones =
    [
        (33, 7770), (33, 7860), (36, 7930), (33, 8010), (36, 8060), (36, 8160), (36, 8230), (36, 8310), (36, 8390),
        (40, 8450), (44, 8415), (44, 8535), (44, 8655), (26, 8520), (26, 7650), (26, 7440), (26, 7860), (20, 8160),
        (26, 9240),
    ];

    private static readonly Lazy<SortedDictionary<int, string>> Texts = new(() => new(Entries().ToDictionary()));

    public static IEnumerable<int> Codes => Texts.Value.Keys;

    public static string? WktOf(int code) => Texts.Value.GetValueOrDefault(code);

    /// <summary>The code of a system that a file defines without one, as Esri's .prj files do.</summary>
    public static int? Identify(Definition definition) => Texts.Value
        .Where(entry => entry.Value.Contains(FrameOf(definition.Datum.Key)?.Datum ?? "?", StringComparison.Ordinal))
        .Where(entry => Definition.Of(WktNode.Parse(entry.Value))!.IsSameAs(definition))
        .Select(entry => (int?)entry.Key)
        .LastOrDefault();

    public static string DatumKey(string name) => FrameOf(Simplify(name)) is Frame frame
        ? Simplify(frame.Datum)
        : Simplify(name);

    public static double[]? ShiftOf(string key) => FrameOf(key)?.Shift;

    private static Frame? FrameOf(string key) =>
        Array.Find(Frames, frame => Simplify(frame.Datum) == key || Simplify(frame.Alias) == key);

    private static string Simplify(string name) => string.Concat(
        name.Skip(name is ['D', '_', ..] ? 2 : 0).Where(char.IsAsciiLetterOrDigit).Select(char.ToUpperInvariant));

    private static IEnumerable<(int, string)> Entries() =>
    [
        .. Frames.Select(frame => (frame.Code, frame.Wkt)),
        .. Utm(32600, Wgs84, "UTM zone #N", 1, 60, 0),
        .. Utm(32700, Wgs84, "UTM zone #S", 1, 60, 1e7),
        .. Utm(25800, 4258, "UTM zone #N", 28, 37, 0),
        .. Utm(26900, 4269, "UTM zone #N", 1, 23, 0),
        .. Utm(28300, 4283, "MGA zone #", 49, 56, 1e7),
        .. Utm(7800, 7844, "MGA zone #", 49, 56, 1e7),
        .. Utm(31960, 4674, "UTM zone #S", 17, 25, 1e7),
        .. Japan(2443, 4612),
        .. Japan(6669, 6668),
        Projected(2193, 4167, "New Zealand Transverse Mercator 2000", Transverse, Origin(0, 173, 0.9996, 16e5, 1e7)),
        Projected(3006, 4619, " TM", Transverse, Origin(0, 15, 0.9996, 5e5, 0)),
        Projected(3067, 4258, "TM35FIN(E,N)", Transverse, Origin(0, 27, 0.9996, 5e5, 0)),
        Projected(27700, 4277, "British National Grid", Transverse, Origin(49, -2, 0.9996012717, 4e5, -1e5)),
        Projected(
            28992,
            4289,
            "RD New",
            "Oblique_Stereographic",
            Origin(52.1561605555556, 5.38763888888889, 0.9999079, 155_000, 463_000)),
        Projected(
            2154,
            4171,
            "Lambert-93",
            "Lambert_Conformal_Conic_2SP",
            [("standard_parallel_1", 49), ("standard_parallel_2", 44), .. Origin(46.5, 3, null, 7e5, 66e5)]),
        Projected(
            3035,
            4258,
            "-extended / LAEA Europe",
            "Lambert_Azimuthal_Equal_Area",
            [("latitude_of_center", 52), ("longitude_of_center", 10), .. Origin(0, 0, null, 4321e3, 3210e3)[2..]]),
        Projected(
            WebMercator,
            Wgs84,
            "Pseudo-Mercator",
            "Mercator_Auxiliary_Sphere",
            [("standard_parallel_1", 0), ("auxiliary_sphere_type", 0), .. Origin(0, 0, null, 0, 0)[1..]]),
    ];

    private static IEnumerable<(int, string)> Utm(
        int zero, int frame, string name, int first, int last, double north) =>
        Enumerable.Range(first, last - first + 1).Select(zone => Projected(
            zero + zone,
            frame,
            name.Replace("#", Invariant($"{zone}"), StringComparison.Ordinal),
            Transverse,
            Origin(0, (6 * zone) - 183, 0.9996, 5e5, north)));

    private static IEnumerable<(int, string)> Japan(int first, int frame) =>
        JapaneseZones.Select((zone, i) => Projected(
            first + i,
            frame,
            $"Japan Plane Rectangular CS {Roman(i + 1)}",
            Transverse,
            Origin(zone.Latitude, zone.Minutes / 60.0, 0.9999, 0, 0)));

    private static string Roman(int number) =>
        new string('X', number / 10) + " I II III IV V VI VII VIII IX".Split(' ')[number % 10];

    private static (string, double)[] Origin(
        double latitude, double longitude, double? scale, double east, double north) =>
    [
        ("latitude_of_origin", latitude),
        ("central_meridian", longitude),
        .. scale is double factor ? [("scale_factor", factor)] : Array.Empty<(string, double)>(),
        ("false_easting", east),
        ("false_northing", north),
    ];

    private static (int, string) Projected(
        int code, int frameCode, string name, string method, (string Name, double Value)[] parameters)
    {
        Frame frame = Frames.Single(frame => frame.Code == frameCode);
        string list = string.Concat(parameters.Select(p => Invariant($"PARAMETER[\"{p.Name}\",{p.Value}],")));
        string full = name is [' ' or '-', ..] ? frame.Name + name : $"{frame.Name} / {name}";
        return (code, $"PROJCS[\"{full}\",{frame.Wkt},PROJECTION[\"{method}\"],{list}" +
            $"UNIT[\"metre\",1],{Authority(code)}]");
    }

    private static string Authority(int code) => Invariant($"AUTHORITY[\"EPSG\",\"{code}\"]");

    private sealed record Frame(int Code, string Name, string Datum, string Alias, string Ellipsoid)
    {
        public double[]? Shift { get; init; }

        public string Wkt => $"GEOGCS[\"{Name}\",DATUM[\"{Datum}\",SPHEROID[{Ellipsoid}]]," +
            $"PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],{Authority(Code)}]";
    }
}
