using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Tables;

/// <summary>Finds a column's kind from its values.</summary>
internal static partial class FieldKinds
{
    /// <summary>The narrowest kind that holds the values of both.</summary>
    public static FieldKind Widest(FieldKind a, FieldKind b) => (a, b) switch
    {
        (FieldKind.Integer, FieldKind.Real) or (FieldKind.Real, FieldKind.Integer) => FieldKind.Real,
        _ => a == b ? a : FieldKind.Text,
    };

    /// <summary>The kind of a JSON number. A whole one that is too long for 64 bits keeps its digits as text.</summary>
    public static FieldKind OfNumber(string text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out _) ? FieldKind.Integer
        : text.AsSpan().ContainsAny(".eE") && double.IsFinite(double.Parse(text, CultureInfo.InvariantCulture))
            ? FieldKind.Real
            : FieldKind.Text;

    /// <summary>The kind of a text that may be a date or a time of ISO 8601.</summary>
    public static FieldKind OfDate(string text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _, ..] && IsoDate().IsMatch(text)
        && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out _)
            ? text.Length == 10 ? FieldKind.Date : FieldKind.DateTime
            : FieldKind.Text;

    /// <summary>The kind of a text that may be a number or a date.</summary>
    public static FieldKind Of(string text) => JsonNumber().IsMatch(text) ? OfNumber(text) : OfDate(text);

    [GeneratedRegex(
        @"^[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?(Z|[-+][0-9]{2}:[0-9]{2})?)?\z")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex JsonNumber();
}
