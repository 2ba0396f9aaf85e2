using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Tables;

/// <summary>
/// The two ways to write a number: 1,234.5 and 1.234,5. Spaces and apostrophes may also group digits.
/// </summary>
internal static partial class Notation
{
    /// <summary>The cell with a decimal point and no grouping, or null if it is no number with this mark.</summary>
    public static string? ToPlain(string cell, char mark)
    {
        cell = Narrow(cell);
        if (Ungrouped().IsMatch(cell) && !cell.Contains(Other(mark), StringComparison.Ordinal))
        {
            return cell.Replace(mark, '.');
        }

        Match match = Grouped().Match(cell);
        string grouping = match.Groups["group"].Value;
        return match.Success && grouping[0] != mark && match.Groups["mark"].Value != $"{Other(mark)}"
            ? cell.Replace(grouping, "", StringComparison.Ordinal).Replace(mark, '.')
            : null;
    }

    /// <summary>
    /// Whether the cell reads like 1.234 or 1,234: a thousand times larger with one mark than the other.
    /// </summary>
    public static bool IsAmbiguous(string cell) => EitherWay().IsMatch(Narrow(cell));

    public static char Other(char mark) => mark == '.' ? ',' : '.';

    /// <summary>Turns the typographic minus and East Asia's full-width digits, signs and point into ASCII.</summary>
    private static string Narrow(string cell) => Ascii.IsValid(cell) ? cell : string.Concat(cell.Select(c => c switch
    {
        '\u2212' or '\uFF0D' => '-',
        '\uFF0B' or '\uFF0E' or (>= '\uFF10' and <= '\uFF19') => (char)(c - '\uFF10' + '0'),
        _ => c,
    }));

    [GeneratedRegex("^[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]+)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Ungrouped();

    [GeneratedRegex(
        @"^[-+]?[1-9][0-9]{0,2}(?<group>[.,'\u2019\p{Zs}])[0-9]{3}(\k<group>[0-9]{3})*((?<mark>[.,])[0-9]*)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex EitherWay();
}
