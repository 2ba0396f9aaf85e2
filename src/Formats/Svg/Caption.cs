using System.Globalization;

namespace ExactVoronoi.Formats.Svg;

/// <summary>What a map says about its model.</summary>
/// <param name="Title">The default title.</param>
/// <param name="Meaning">What the places of one region have in common.</param>
/// <param name="LabelMeaning">How to read a region's label.</param>
/// <param name="Joiner">What stands between the keys in a label.</param>
internal sealed record Caption(string Title, string Meaning, string LabelMeaning, string Joiner)
{
    public static Caption Of(Model? model) => model switch
    {
        TourModel tour => OfTour(tour),
        _ => new(
            "Voronoi diagram", "Within a region, the same sites are the best choice.", "A region and its sites", "–"),
    };

    /// <summary>A class as words: fire_station is shown as "fire station".</summary>
    public static string Words(string name) => name.Replace('_', ' ');

    private static Caption OfTour(TourModel tour)
    {
        string trip = tour.IsOpen ? "one-way trip" : "round trip";
        string[] classes = [.. tour.Classes.Select(Words)];
        string stops = classes is [] ? string.Create(CultureInfo.InvariantCulture, $"any {tour.Stops} sites")
            : tour.HasFixedOrder ? string.Join(", then ", classes)
            : $"{string.Join(", ", classes[..^1])} and {classes[^1]}";
        string order = classes is [] || tour.HasFixedOrder ? "" : " One stop of each class, in any order.";
        return new Caption(
            $"Shortest {trip}s through {stops}",
            $"From anywhere in a region, the shortest {trip} makes the same stops.{order}",
            "A region, with its stops in visiting order",
            "–");
    }
}
