using System.Text.Json;
using ExactVoronoi.Formats.Text;
using NetTopologySuite.Geometries;
using PeterO.Numbers;
using Ring = (PeterO.Numbers.EDecimal X, PeterO.Numbers.EDecimal Y)[];

namespace ExactVoronoi.Formats.GeoJson;

/// <summary>
/// Collects the polygons of a GeoJSON file (RFC 7946). NetTopologySuite's reader would round the decimals and could
/// not name a fault's line.
/// </summary>
internal sealed class AreaReader(JsonSource source)
{
    private readonly List<(Ring[] Rings, JsonItem Item, string Subject)> polygons = [];

    /// <exception cref="InputException">A feature is empty or no valid polygon.</exception>
    public StudyArea Read()
    {
        JsonItem root = source.Root;
        AddObject(root, "The area");
        JsonItem? crs = root["crs"] ?? root["geometry"]?["crs"];
        return new StudyArea(MakeWindow(), crs is null ? null : source.Compact(crs));
    }

    private void AddObject(JsonItem item, string subject)
    {
        string type = source.TextOf(Member(item, "type", subject));
        switch (type.Trim().ToUpperInvariant())
        {
            case "FEATURECOLLECTION":
                JsonItem[] features = Items(Member(item, "features", subject), subject, "features");
                for (int i = 0; i < features.Length; i++)
                {
                    AddObject(features[i], Describe(features[i], i));
                }

                break;
            case "FEATURE":
                AddObject(Member(item, "geometry", subject), subject);
                break;
            case "GEOMETRYCOLLECTION":
                JsonItem[] geometries = Items(Member(item, "geometries", subject), subject, "geometries");
                Array.ForEach(geometries, geometry => AddObject(geometry, subject));
                break;
            case "MULTIPOLYGON":
                JsonItem[] parts = Items(Member(item, "coordinates", subject), subject, "polygons");
                for (int i = 0; i < parts.Length; i++)
                {
                    AddPolygon(parts[i], parts.Length == 1 ? subject : $"{subject}, part {i + 1},");
                }

                break;
            case "POLYGON":
                AddPolygon(Member(item, "coordinates", subject), subject);
                break;
            default:
                throw source.Fault(item, $"{subject} has the type {Wording.Quote(type)}, not Polygon or MultiPolygon.");
        }
    }

    private string Describe(JsonItem feature, int index)
    {
        JsonItem? name = feature["properties"]?.Children.FirstOrDefault(
            property => property.Kind == JsonTokenType.String
                && "name".Equals(property.Name, StringComparison.OrdinalIgnoreCase));
        name ??= feature["id"];
        return name is null ? $"Feature {index + 1}" : $"Feature {index + 1} ({Wording.Quote(source.TextOf(name))})";
    }

    private JsonItem Member(JsonItem item, string name, string subject) =>
        item[name] ?? throw source.Fault(item, $"{subject} has no '{name}'.");

    private JsonItem[] Items(JsonItem item, string subject, string what) => item switch
    {
        { Kind: not JsonTokenType.StartArray } =>
            throw source.Fault(
                item, $"{subject} has {Wording.Quote(source.TextOf(item))} in place of a list of {what}."),
        { Children: [] } => throw source.Fault(item, $"{subject} is empty: it has no {what}."),
        _ => item.Children,
    };

    private void AddPolygon(JsonItem item, string subject) =>
        polygons.Add((Array.ConvertAll(Items(item, subject, "rings"), ring => ReadRing(ring, subject)), item, subject));

    private Ring ReadRing(JsonItem item, string subject)
    {
        Ring ring = Array.ConvertAll(Items(item, subject, "positions"), position => ReadPosition(position, subject));
        if (ring[0].X.CompareToValue(ring[^1].X) != 0 || ring[0].Y.CompareToValue(ring[^1].Y) != 0)
        {
            throw source.Fault(
                item, $"{subject} has a ring that is not closed: its last position must repeat its first.");
        }

        return ring.Length >= 4
            ? ring[..^1]
            : throw source.Fault(item, $"{subject} has a ring with fewer than three corners.");
    }

    private (EDecimal X, EDecimal Y) ReadPosition(JsonItem item, string subject) =>
        Items(item, subject, "coordinates") is [JsonItem x, JsonItem y, ..]
            ? (ReadNumber(x, subject), ReadNumber(y, subject))
            : throw source.Fault(item, $"{subject} has a position with only one coordinate.");

    private EDecimal ReadNumber(JsonItem item, string subject) =>
        DecimalText.TryParse(source.TextOf(item), out EDecimal? value, out string? fault)
            ? value
            : throw source.Fault(
                item, $"{subject} has the coordinate {Wording.Quote(source.TextOf(item))}, which {fault}.");

    private Window MakeWindow()
    {
        Ring[][] all = [.. polygons.Select(polygon => polygon.Rings)];
        try
        {
            return Window.FromDecimalPolygons(all);
        }
        catch (ArgumentException)
        {
            // Either a polygon is at fault by itself, or valid ones touch and must be united.
            polygons.ForEach(polygon => RequireValid(polygon.Rings, polygon.Item, polygon.Subject));
        }

        try
        {
            return Window.FromDecimalPolygons(PolygonUnion.Of(all));
        }
        catch (Exception e) when (e is ArgumentException or TopologyException)
        {
            throw source.Fault(source.Root, "The polygons overlap and could not be united. Dissolve them first.", e);
        }
    }

    private void RequireValid(Ring[] rings, JsonItem item, string subject)
    {
        try
        {
            Window.FromDecimalPolygons([rings]);
        }
        catch (ArgumentException e)
        {
            string cause = Wording.ReasonOf(e).Replace("The window is not valid: ", "", StringComparison.Ordinal);
            throw source.Fault(item, $"{subject} is not a valid polygon: {cause}", e);
        }
    }
}
