namespace ExactVoronoi.Formats.Text;

/// <summary>Puts users' text and other exceptions into one-line messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int LongestList = 20;

    /// <summary>The text in quotes, cut short, with no character that a terminal would act on.</summary>
    public static string Quote(string text)
    {
        string shown =
            string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) ? $"\\x{(int)c:x2}" : $"{c}"));
        return text.Length > LongestQuote ? $"'{shown}...'" : $"'{shown}'";
    }

    public static string List(IEnumerable<string> names)
    {
        string[] first = [.. names.Take(LongestList + 1)];
        return string.Join(", ", first.Take(LongestList).Select(Quote)) + (first.Length > LongestList ? ", ..." : "");
    }

    /// <summary>A count and its noun, such as "1 site" or "1,200 sites".</summary>
    public static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The square of a unit of length, which may be unknown.</summary>
    public static string Squared(string? units) => units is null ? "square units" : $"{units}²";

    /// <summary>A library's message as one short sentence. It may quote the file.</summary>
    public static string Sentence(string message)
    {
        string line = message.Split('\n')[0].Split(" (Parameter '")[0];
        return string.Concat(line.Take(3 * LongestQuote).Where(c => !char.IsControl(c))).TrimEnd('.', ' ') + ".";
    }

    /// <summary>The message without the name of a C# parameter, which means nothing to a file's author.</summary>
    public static string ReasonOf(ArgumentException exception)
    {
        string suffix = new ArgumentException("", exception.ParamName).Message;
        int end = suffix.Length == 0 ? -1 : exception.Message.LastIndexOf(suffix, StringComparison.Ordinal);
        return end < 0 ? exception.Message : exception.Message[..end];
    }
}
