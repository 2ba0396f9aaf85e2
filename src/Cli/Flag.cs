using System.Globalization;

namespace ExactVoronoi.Cli;

/// <summary>Makes options whose faults are told in the user's terms.</summary>
internal static class Flag
{
    /// <summary>What the help says of every length.</summary>
    public const string LengthUnit = "in the coordinates' unit, or in meters for degrees and Mercator";

    public static Option<string?> Text(string name, string placeholder, string description)
    {
        var option = new Option<string?>(name) { HelpName = placeholder, Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            {
                result.AddError($"{name} is empty.");
            }
        });
        return option;
    }

    public static Option<int?> Count(string name, string description) => Number<int>(
        name,
        "N",
        description,
        "a whole number from 1",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= 1 ? count : null);

    public static Option<int?> Whole(string name, string description) => Number<int>(
        name,
        "N",
        description,
        "a whole number",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null);

    public static Option<double?> Length(string name, string placeholder, string description) => Number<double>(
        name,
        placeholder,
        description,
        "a positive number",
        text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double length)
            && length is > 0 and < double.PositiveInfinity ? length : null);

    /// <exception cref="UsageException">The path has none of the extensions.</exception>
    public static string RequireExtension(string option, string path, params string[] extensions) =>
        Array.Find(extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException(
            $"{option} {path}: The extension picks the format, and must be {string.Join(", ", extensions[..^1])}" +
            $"{(extensions is [_] ? "" : " or ")}{extensions[^1]}.");

    private static Option<T?> Number<T>(
        string name, string placeholder, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = result =>
            {
                T? value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} must be {expected}, not {Wording.Quote(result.Tokens[0].Value)}.");
                }

                return value;
            },
        };
}
