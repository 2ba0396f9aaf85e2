using System.Globalization;

namespace ExactVoronoi.Formats.Svg;

/// <summary>What a map says about its model.</summary>
/// <param name="Title">The default title.</param>
/// <param name="Meaning">What the places of one region have in common.</param>
/// <param name="LabelMeaning">How to read a region's label.</param>
/// <param name="Joiner">What stands between the keys in a label.</param>
internal sealed record Caption(string Title, string Meaning, string LabelMeaning, string Joiner)
{
    public static Caption Of(Diagram diagram, Model? model)
    {
        Caption plain = diagram.Shapes.Count > 0 ? Same("Nearest shapes", "shape is the nearest", "its nearest shape")
            : diagram.Radii.Count > 0 ? Same("Nearest circles", "circle is the nearest", "its nearest circle")
            : Of(model);
        string metric = diagram.Metric.IsEuclidean ? "" : $" Distances are in the metric {diagram.Metric}.";
        string part = diagram.IsPartial ? " Only a part of the diagram is shown." : "";
        return plain with { Meaning = plain.Meaning + metric + part };
    }

    public static Caption Of(Model? model) => model switch
    {
        TourModel tour => OfTour(tour),
        NearestModel => Same("Nearest sites", "site is the nearest", "its nearest site"),
        FarthestModel => Same("Farthest sites", "site is the farthest", "its farthest site"),
        OrderModel { Order: 1 } or OrderedModel { Order: 1 } => Of(new NearestModel()),
        OrderModel set => Same($"The {set.Order} nearest sites", "sites are the nearest", "its nearest sites"),
        OrderedModel list => Same(
            $"The {list.Order} nearest sites in order",
            "sites are the nearest, in the same order",
            "its sites, nearest first"),
        MultipleModel multiple => Same(
            $"The nearest {Joined([.. multiple.Classes.Select(Words)])}",
            "site of each class is the nearest",
            "its nearest site of each class"),
        _ => new(
            "Voronoi diagram", "Within a region, the same sites are the best choice.", "A region and its sites", "–"),
    };

    /// <summary>A class as words: fire_station is shown as "fire station".</summary>
    public static string Words(string name) => name.Replace('_', ' ');

    private static Caption Same(string title, string meaning, string label) =>
        new(title, $"From anywhere in a region, the same {meaning}.", $"A region, with {label}", "–");

    private static string Joined(string[] words) =>
        words is [string only] ? only : $"{string.Join(", ", words[..^1])} and {words[^1]}";

    private static Caption OfTour(TourModel tour)
    {
        string trip = tour.IsOpen ? "one-way trip" : "round trip";
        string[] classes = [.. tour.Classes.Select(Words)];
        string stops = classes is [] ? string.Create(CultureInfo.InvariantCulture, $"any {tour.Stops} sites")
            : tour.HasFixedOrder ? string.Join(", then ", classes)
            : Joined(classes);
        string order = classes is [] || tour.HasFixedOrder ? "" : " One stop of each class, in any order.";
        return new Caption(
            $"Shortest {trip}s through {stops}",
            $"From anywhere in a region, the shortest {trip} makes the same stops.{order}",
            "A region, with its stops in visiting order",
            "–");
    }
}
