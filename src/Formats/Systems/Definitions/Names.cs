namespace ExactVoronoi.Formats.Systems.Definitions;

/// <summary>The names of datums, methods and parameters, which each program spells in its own way.</summary>
internal static class Names
{
    /// <summary>The form that all spellings share. The script that derives EPSG's tables makes the same.</summary>
    public static string Key(string name)
    {
        name = name.StartsWith("D_", StringComparison.Ordinal) ? name[2..] : name;
        name = name.EndsWith(" ensemble", StringComparison.Ordinal) ? name[..^" ensemble".Length] : name;
        return string.Concat(name.Where(c => char.IsAsciiLetterOrDigit(c) || c == '+')).ToUpperInvariant();
    }
}
