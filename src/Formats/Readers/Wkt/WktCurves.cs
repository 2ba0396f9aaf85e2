using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Readers.Wkt;

/// <summary>Rewrites the curve types of well-known text, which NetTopologySuite lacks, as lines and polygons.</summary>
internal static partial class WktCurves
{
    /// <exception cref="FormatException">The geometry has an arc.</exception>
    public static string Straighten(string text)
    {
        if (text.Contains("CIRCULARSTRING", StringComparison.OrdinalIgnoreCase))
        {
            throw FeatureParts.HasArc();
        }

        if (!text.Contains("CURVE", StringComparison.OrdinalIgnoreCase)
            && !text.Contains("MULTISURFACE", StringComparison.OrdinalIgnoreCase))
        {
            return text;
        }

        // A compound curve's pieces follow each other, so their points make one line.
        text = Compound().Replace(text, curve =>
            $"LINESTRING{curve.Groups["axes"]}({string.Join(',', curve.Groups["piece"].Captures)})");

        // Only a geometry that stands alone or in a GEOMETRYCOLLECTION names its type.
        Stack<bool> namesItsParts = new([true]);
        return Bracket().Replace(text, token =>
        {
            string type = token.Groups["type"].Value.ToUpperInvariant();
            bool isNamed = namesItsParts.TryPeek(out bool named) && named;
            if (token.Value == ")")
            {
                namesItsParts.TryPop(out _);
            }
            else if (token.Value.EndsWith('('))
            {
                namesItsParts.Push(type == "GEOMETRYCOLLECTION");
            }

            return (isNamed ? Straight(type) + token.Groups["axes"] : "") + token.Groups["start"];
        });
    }

    private static string Straight(string type) => type switch
    {
        "COMPOUNDCURVE" => "LINESTRING",
        "CURVEPOLYGON" => "POLYGON",
        "MULTICURVE" => "MULTILINESTRING",
        "MULTISURFACE" => "MULTIPOLYGON",
        _ => type,
    };

    [GeneratedRegex(
        @"COMPOUNDCURVE(?<axes>(?>\s*)(ZM|Z|M)?(?>\s*))\((\s*\((?<piece>[^()]*)\)\s*,?)+\s*\)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Compound();

    [GeneratedRegex(
        @"(\b(?<type>[A-Z]{5,18}?)(?<axes>(?>\s*)(ZM|Z|M)?(?>\s*)))?(?<start>\(|\bEMPTY)|(?<start>\))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Bracket();
}
