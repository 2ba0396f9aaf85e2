namespace ExactVoronoi.Formats.Svg;

/// <summary>
/// Measures text without a font. The widths are DejaVu Sans's, rounded up: the widest of the map's fonts.
/// </summary>
internal static class TextMetrics
{
    /// <summary>How much wider bold text is.</summary>
    public const double Bold = 1.14;

    public static double Width(string text, double size) => size * text.Sum(Ems);

    /// <summary>The text, cut short with an ellipsis if it is wider than this.</summary>
    public static string Shorten(string text, double size, double width) =>
        Width(text, size) <= width ? text : text[..Fitting(text, size, width - size)].TrimEnd() + "…";

    /// <summary>The text in lines, broken at spaces where there are any.</summary>
    public static IEnumerable<string> Wrap(string text, double size, double width)
    {
        while (Fitting(text, size, width) is var length && length < text.Length)
        {
            length = text.LastIndexOf(' ', length) is > 0 and var space ? space : length;
            yield return text[..length];
            text = text[length..].TrimStart();
        }

        yield return text;
    }

    /// <summary>The length of the longest run of whole characters that fits, and at least of the first one.</summary>
    private static int Fitting(string text, double size, double width)
    {
        int length = 0;
        while (length < text.Length)
        {
            string element = StringInfo.GetNextTextElement(text, length);
            width -= Width(element, size);
            if (width < 0 && length > 0)
            {
                break;
            }

            length += element.Length;
        }

        return length;
    }

    private static double Ems(char c) => c switch
    {
        ' ' or '.' or ',' or ':' or ';' or 'i' or 'j' or 'l' or 'I' or '|' or '\'' => 0.34,
        'f' or 'r' or 't' or '-' or '(' or ')' => 0.42,
        '–' => 0.5,
        'm' or 'M' or 'W' or '@' or '%' => 1,
        'w' => 0.82,
        (>= 'a' and <= 'z') or (>= '0' and <= '9') => 0.64,
        < '\u0250' => char.IsLower(c) ? 0.68 : 0.8,
        _ => 1.05,
    };
}
