using System.Buffers;

namespace ExactVoronoi.Formats.Writers;

/// <summary>Writes users' text into a CSV cell so that it stays text.</summary>
internal static class CsvCell
{
    // Spreadsheets in many countries also split at semicolons and tabs.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <summary>The text, behind an apostrophe if it would be a formula, and quoted as RFC 4180 asks.</summary>
    public static string Of(string text)
    {
        // Signed numbers, such as the ids that OpenStreetMap editors give, call no function, alone or joined by "|".
        // Some spreadsheets trim a cell before they judge it.
        string trimmed = text.Trim();
        bool formula = trimmed is ['=' or '@', ..]
            || (trimmed is ['+' or '-', ..] && !trimmed.Split('|').All(IsNumber));
        text = formula ? $"'{text}" : text;

        return !text.AsSpan().ContainsAny(NeedQuotes)
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    private static bool IsNumber(string text) => text.Skip(1).All(c => char.IsAsciiDigit(c) || c is '.' or ',');
}
