using System.Text.RegularExpressions;
using NetTopologySuite.IO;

namespace ExactVoronoi.Formats.Readers.Wkt;

/// <summary>Reads geometries in well-known text, with or without PostGIS's prefix "SRID=4326;".</summary>
internal static partial class WktText
{
    public static bool StartsWithGeometry(string text) => Start().IsMatch(text);

    /// <summary>A file of geometries, one after another.</summary>
    public static Layer ReadFile(string path, string text, ReadOptions options)
    {
        var table = new Table(path, [], headerLine: null);

        // Keeping geometries until the limit is met would take gigabytes. The shortest is "POINT(0 0)".
        table.RequireCapacity(text.Length / 10 > Table.MaxRows ? Split(text).Take(Table.MaxRows + 1).Count() : 0);
        List<string> geometries = [];
        (int line, int counted) = (1, 0);
        foreach ((int start, int end) in Split(text))
        {
            (line, counted) = (line + text.AsSpan(counted..start).Count('\n'), start);
            geometries.Add(text[start..end]);
            table.Add(line, geometries.Count, []);
        }

        return LayerOf(table, geometries, options);
    }

    /// <exception cref="InputException">The geometries are in different systems.</exception>
    public static Layer LayerOf(Table table, IReadOnlyList<string> geometries, ReadOptions options)
    {
        string[] codes = [.. geometries.Select(text => Prefix().Match(text).Groups["code"].Value)];
        string? first = Array.Find(codes, code => code is not ("" or "0"));
        if (first is not null && Array.FindIndex(codes, code => code != "" && code != first) is >= 0 and var other)
        {
            throw table.Fault(other, $"The SRID {codes[other]} differs from the SRID {first} in the same file.");
        }

        var reader = new WKTReader();
        return new Layer(table, row => Parse(reader, Prefix().Replace(geometries[row], "")))
        {
            Stated = first is null ? null : options.ParseSystem(table.Path, first),
        };
    }

    private static FeatureParts Parse(WKTReader reader, string text)
    {
        if (MissingValue.Is(text))
        {
            return new FeatureParts();
        }

        // NetTopologySuite stops at the end of the first geometry, and recurses as deep as the brackets go.
        string? fault = !StartsWithGeometry(text) ? $"{Wording.Quote(text)} starts with no geometry's type"
            : EndOf(text, 0) is var end && end < text.Length ? $"{Wording.Quote(text[end..])} follows the geometry"
            : null;
        int depth = 0;
        if (text.Any(c => (depth += c == '(' ? 1 : c == ')' ? -1 : 0) > FeatureParts.MaxDepth))
        {
            throw FeatureParts.TooDeep();
        }

        try
        {
            return fault is null
                ? new FeatureParts().Add(reader.Read(WktCurves.Straighten(text)), typed: true)
                : throw new ParseException(fault);
        }
        catch (Exception e) when (e is not (FormatException or OutOfMemoryException))
        {
            throw new FormatException($"is not valid WKT: {Wording.Sentence(e.Message)}", e);
        }
    }

    private static IEnumerable<(int Start, int End)> Split(string text)
    {
        for (int start = SkipGap(text, 0), end; start < text.Length; start = SkipGap(text, end))
        {
            end = EndOf(text, start);
            yield return (start, end);
        }
    }

    private static int SkipGap(string text, int start) =>
        text.AsSpan(start).IndexOfAnyExcept(" \t\n,;") is >= 0 and var gap ? start + gap : text.Length;

    /// <summary>Where the geometry that starts at a position ends.</summary>
    private static int EndOf(string text, int start)
    {
        for (int i = start, depth = 0; i < text.Length; i++)
        {
            depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
            ReadOnlySpan<char> read = text.AsSpan(start..(i + 1));
            if (depth <= 0 && (text[i] == ')' || read.EndsWith("EMPTY", StringComparison.OrdinalIgnoreCase)))
            {
                return i + 1;
            }
        }

        return text.Length;
    }

    [GeneratedRegex(@"^SRID=(?<code>[0-9]+);\s*", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Prefix();

    [GeneratedRegex(
        @"^\s*(SRID=[0-9]+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION"
            + "|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE)"
            + @"(\s*(ZM|Z|M))?\s*(\(|EMPTY)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Start();
}
