namespace ExactVoronoi.Formats.Tables;

/// <summary>Writes users' text into a CSV cell so that it stays text.</summary>
internal static class CsvCell
{
    /// <summary>The text, behind an apostrophe if it would be a formula, and quoted as RFC 4180 asks.</summary>
    public static string Of(string text)
    {
        // Negative ids, such as OpenStreetMap editors give, call no function, alone or joined by "|".
        bool formula = text is ['=' or '@', ..]
            || (text is ['+' or '-', ..] && !text.Split('|').All(part => part.Skip(1).All(char.IsAsciiDigit)));
        text = formula ? $"'{text}" : text;

        // Spreadsheets in many countries also split at semicolons and tabs.
        return !text.Any(c => c is ',' or ';' or '\t' or '"' or '\r' or '\n')
            ? text
            : $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }
}
