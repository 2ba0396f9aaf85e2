using System.Globalization;

namespace ExactVoronoi;

/// <summary>What maps and messages say about a model.</summary>
/// <param name="Title">A map's default title.</param>
/// <param name="Meaning">What the places of one region have in common.</param>
/// <param name="LabelMeaning">How to read a region's label.</param>
internal sealed record Caption(string Title, string Meaning, string LabelMeaning)
{
    /// <summary>For a diagram that no model defines, such as an overlay.</summary>
    public static Caption Unknown { get; } =
        new("Voronoi diagram", "Within a region, the same sites are the best choice.", "A region and its sites");

    /// <summary>What the earlier of two equal sites does, for a warning. Null if both can serve.</summary>
    public string? EarlierSite { get; init; } = "takes the whole region";

    /// <summary>A class as words: fire_station is shown as "fire station".</summary>
    public static string Words(string name) => name.Replace('_', ' ');

    /// <summary>Classes as a list in a sentence.</summary>
    public static string Listed(IEnumerable<string> classes)
    {
        string[] words = [.. classes.Select(Words)];
        return words is [string only] ? only : $"{string.Join(", ", words[..^1])} and {words[^1]}";
    }

    /// <summary>For a model whose label is the one nearest site, circle or shape.</summary>
    public static Caption OfNearest(string noun) =>
        Same($"Nearest {noun}s", $"{noun} is the nearest", $"its nearest {noun}");

    /// <summary>For a model whose label is the k nearest sites.</summary>
    public static Caption OfOrder(int order, string title, string meaning, string label) =>
        (order == 1 ? OfNearest("site") : Same(title, meaning, label)) with { EarlierSite = "counts as nearer" };

    public static Caption Same(string title, string meaning, string label) =>
        new(title, $"From anywhere in a region, the same {meaning}.", $"A region, with {label}");

    public static Caption OfTours(TourRule rule)
    {
        string trip = rule.IsOpen ? "one-way trip" : "round trip";
        string stops = rule.Classes is null ? string.Create(CultureInfo.InvariantCulture, $"any {rule.Stops} sites")
            : rule.HasFixedOrder ? string.Join(", then ", rule.Classes.Names.Select(Words))
            : Listed(rule.Classes.Names);
        string order = rule.Classes is null || rule.HasFixedOrder ? "" : " One stop of each class, in any order.";
        string meaning = $"From anywhere in a region, the shortest {trip} makes the same stops.{order}";
        return new($"Shortest {trip}s through {stops}", meaning, "A region, with its stops in visiting order")
        {
            EarlierSite = null,
        };
    }
}
