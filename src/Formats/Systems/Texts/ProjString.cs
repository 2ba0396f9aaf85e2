using ExactVoronoi.Formats.Systems.Projections;

namespace ExactVoronoi.Formats.Systems.Texts;

/// <summary>Reads a system from a PROJ string, such as "+proj=utm +zone=35 +datum=WGS84".</summary>
internal sealed class ProjString
{
    // PROJ's datums, by EPSG's codes.
    private static readonly Dictionary<string, int> Datums = new(StringComparer.OrdinalIgnoreCase)
    {
        ["WGS84"] = 6326,
        ["NAD83"] = 6269,
        ["NAD27"] = 6267,
        ["GGRS87"] = 6121,
        ["potsdam"] = 6314,
        ["carthage"] = 6223,
        ["hermannskogel"] = 6312,
        ["ire65"] = 6299,
        ["nzgd49"] = 6272,
        ["OSGB36"] = 6277,
    };

    // PROJ's ellipsoids, by the code of a datum that is on each.
    private static readonly Dictionary<string, int> Ellipsoids = new(StringComparer.OrdinalIgnoreCase)
    {
        ["WGS84"] = 6326,
        ["GRS80"] = 6019,
        ["WGS72"] = 6322,
        ["WGS66"] = 6760,
        ["NWL9D"] = 6760,
        ["GRS67"] = 6036,
        ["airy"] = 6001,
        ["mod_airy"] = 6002,
        ["aust_SA"] = 6003,
        ["bessel"] = 6004,
        ["bess_nam"] = 6293,
        ["clrk66"] = 6008,
        ["clrk80"] = 6012,
        ["clrk80ign"] = 6011,
        ["evrst30"] = 6015,
        ["evrstSS"] = 6016,
        ["evrst48"] = 6018,
        ["evrst69"] = 6751,
        ["helmert"] = 6020,
        ["intl"] = 6022,
        ["krass"] = 6024,
        ["plessis"] = 6027,
        ["hough"] = 6732,
        ["IAU76"] = 6610,
        ["GSK2011"] = 1159,
        ["PZ90"] = 6740,
        ["danish"] = 6657,
        ["sphere"] = 6052,
    };

    // These change no coordinate of a point on the ground.
    private static readonly string[] Idle =
        ["no_defs", "type", "wktext", "title", "vunits", "vto_meter", "geoidgrids", "geoid_crs", "over", "approx"];

    private readonly Dictionary<string, string> values = [];
    private readonly HashSet<string> used = [.. Idle];

    private ProjString(string text)
    {
        foreach (string word in Words(text))
        {
            string[] parts = word.TrimStart('+').Split('=', 2);
            values.TryAdd(parts[0], parts.ElementAtOrDefault(1) ?? "");
        }
    }

    public static bool IsOne(string text) => text.StartsWith('+') || text.StartsWith("proj=", StringComparison.Ordinal);

    /// <exception cref="FormatException">A part is missing, malformed or not supported.</exception>
    public static Description Read(string text)
    {
        var reader = new ProjString(text);
        Definition definition = reader.Define();
        if (reader.values.Keys.FirstOrDefault(key => !reader.used.Contains(key)) is string unknown)
        {
            throw new FormatException($"Its +{unknown} is not supported.");
        }

        return Catalog.Identify("", definition) is int code
            ? Catalog.Find(code)! with { Definition = definition }
            : new Description(string.Join(' ', Words(text)), definition);
    }

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private Definition Define()
    {
        string name = Text("proj") ?? throw new FormatException("It has no +proj.");
        double meridian = Text("pm") is string pm ? Catalog.MeridianNamed(pm) ?? Number("pm")!.Value : 0;
        var geographic = new Definition(ReadDatum(), meridian);
        return name is "longlat" or "latlong" or "lonlat" or "latlon"
            ? geographic
            : geographic.Projected(ReadGrid(name, geographic.Datum.Ellipsoid));
    }

    private Datum ReadDatum()
    {
        // Grids of shifts are not read. One only shows that the datum is not PROJ's default, WGS 84.
        bool hasGrid = Text("nadgrids") is not (null or "@null");
        Datum? named = Lookup("datum", Datums);
        Ellipsoid? ellipsoid = ReadEllipsoid(Lookup("ellps", Ellipsoids)?.Ellipsoid ?? named?.Ellipsoid);
        Datum datum = named is not null && named.Ellipsoid.IsSameAs(ellipsoid!) ? named
            : ellipsoid is not null ? new Datum("", ellipsoid)
            : hasGrid || values.ContainsKey("towgs84") ? new Datum("", Datum.Wgs84.Ellipsoid)
            : Datum.Wgs84;
        return Text("towgs84")?.Split(',') switch
        {
            null => datum,
            { Length: 3 or 7 } parts => datum.WithShift(Array.ConvertAll(parts, part => Parse("towgs84", part))),
            _ => throw new FormatException("Its +towgs84 needs 3 or 7 numbers."),
        };
    }

    private Ellipsoid? ReadEllipsoid(Ellipsoid? named)
    {
        if ((Number("R") ?? Number("a")) is not double major)
        {
            return named;
        }

        double? flattening = Number("f") ?? ((major - Number("b")) / major);
        return Ellipsoid.OfEarth(major, values.ContainsKey("R") || flattening == 0
            ? 0
            : Number("rf") ?? (1 / flattening) ?? named?.InverseFlattening ?? 0);
    }

    private MapGrid ReadGrid(string name, Ellipsoid ellipsoid)
    {
        ProjectionMethod method =
            MethodNames.Find(name) ?? throw new FormatException($"+proj={name} is not supported.");
        bool isSouth = Text("south") is not null;
        MapGrid grid = name switch
        {
            "utm" => new MapGrid(method, new Point((6 * Zone()) - 183, 0))
            {
                Scale = 0.9996,
                FalseOrigin = new Point(5e5, isSouth ? 1e7 : 0),
            },
            "ups" => new MapGrid(method, new Point(0, isSouth ? -90 : 90))
            {
                Scale = 0.994,
                FalseOrigin = new Point(2e6, 2e6),
            },
            _ => Parameters(name, method switch
            {
                ProjectionMethod.HotineCenter when (Text("no_uoff") ?? Text("no_off")) is not null =>
                    ProjectionMethod.HotineNaturalOrigin,
                ProjectionMethod.Mercator when ellipsoid.InverseFlattening == 0 => ProjectionMethod.PseudoMercator,
                _ => method,
            }),
        };

        // PROJ turns the axes after it has added the false origin.
        string axes = Text("czech") is null ? ReadAxes() : MapGrid.WestSouth;
        (double east, double north) = grid.FalseOrigin;
        double? unit = Text("units") is string units
            ? Catalog.UnitOfProj(units) ?? throw new FormatException($"+units={units} is not supported.")
            : null;
        return grid with
        {
            Axes = axes,
            FalseOrigin = new Point(axes.Contains('W') ? 0 - east : east, axes.Contains('S') ? 0 - north : north),
            Unit = Number("to_meter") ?? unit ?? 1,
        };
    }

    private MapGrid Parameters(string name, ProjectionMethod method)
    {
        bool isKrovak = method == ProjectionMethod.Krovak;
        double? first = Number("lat_1") ?? Number("lat_ts"), second = Number("lat_2");
        double? central = Number("lon_0");
        double longitude = Number("lonc") ?? central ?? (isKrovak ? 24 + (5 / 6.0) : 0);
        double latitude = Number("lat_0") ?? (isKrovak ? 49.5 : name == "lcc" && second is null ? first : null) ?? 0;
        double? azimuth = Number("alpha") ?? Number("azi") ?? (name == "somerc" ? 90 : null);
        return new MapGrid(method, new Point(longitude, latitude))
        {
            FirstParallel = name == "stere" && first is double parallel ? Math.CopySign(parallel, latitude) : first,
            SecondParallel = second ?? (name == "aea" ? 0 : null),
            Azimuth = azimuth ?? (name == "omerc" ? throw new FormatException("+proj=omerc needs +alpha.") : null),
            GridAngle = Number("gamma"),
            Height = Number("h_0") ?? 0,
            Scale = Number("k_0") ?? Number("k") ?? (isKrovak ? 0.9999 : 1),
            FalseOrigin = new Point(Number("x_0") ?? 0, Number("y_0") ?? 0),
        };
    }

    private string ReadAxes() => Text("axis") switch
    {
        null or "enu" or "neu" => MapGrid.EastNorth,
        ("wsu" or "swu" or "wnu" or "nwu" or "esu" or "seu") and string axes => axes[..2].ToUpperInvariant(),
        string other => throw new FormatException($"+axis={other} is not supported."),
    };

    private double Zone() => Number("zone") is >= 1 and <= 60 and double zone && double.IsInteger(zone)
        ? zone
        : throw new FormatException("+proj=utm needs a +zone from 1 to 60.");

    private Datum? Lookup(string key, Dictionary<string, int> codes) => Text(key) is not string name ? null
        : codes.TryGetValue(name, out int code) ? Catalog.DatumOf(code)
        : throw new FormatException($"+{key}={name} is not known. Give the ellipsoid with +a and +rf.");

    private string? Text(string key)
    {
        used.Add(key);
        return values.GetValueOrDefault(key);
    }

    private double? Number(string key) => Text(key) is string text ? Parse(key, text) : null;

    private static double Parse(string key, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : throw new FormatException($"Its +{key} is no decimal number.");
}
