using System.Globalization;
using System.Text.Json;
using ExactVoronoi.Formats.Input;
using ExactVoronoi.Formats.Tables;

namespace ExactVoronoi.Formats.GeoJson;

/// <summary>
/// Reads the features of a GeoJSON file (RFC 7946). NetTopologySuite's reader would round the decimals and could not
/// name a fault's line.
/// </summary>
internal sealed class FeatureReader(JsonSource source, ReadOptions options)
{
    /// <exception cref="InputException">The JSON is not GeoJSON.</exception>
    public Layer Read()
    {
        JsonItem root = source.Root;
        string type = TypeOf(root) ?? throw source.Fault(root, "This JSON has no 'type', so it is not GeoJSON.");
        JsonItem[] features = type != "FEATURECOLLECTION" ? [root]
            : root["features"] is { Kind: JsonTokenType.StartArray, Children: [_, ..] } list ? list.Children
            : throw source.Fault(root, "The collection is empty: it has no features.");
        Table table = ReadProperties(features, sole: type is not ("FEATURECOLLECTION" or "FEATURE"));
        JsonItem? crs = root["crs"] ?? root["geometry"]?["crs"];
        return new Layer(table, row => new GeometryReader(source, table, row).Read(GeometryOf(features[row])))
        {
            Stated = crs is null ? null : LayerFile.ParseSystem(source.Path, NameOf(crs), options),
            DefaultsToDegrees = true,
        };
    }

    /// <summary>The members of "properties", and the feature's own "id" if they have none.</summary>
    private static IEnumerable<JsonItem> PropertiesOf(JsonItem feature)
    {
        JsonItem[] members = feature["properties"] is { Kind: JsonTokenType.StartObject } found ? found.Children : [];
        return feature["id"] is JsonItem id
            && !members.Any(member => "id".Equals(member.Name, StringComparison.OrdinalIgnoreCase))
                ? members.Prepend(id)
                : members;
    }

    /// <summary>
    /// The narrowest kind that holds a value. A whole number too long for 64 bits keeps its digits as text.
    /// </summary>
    private static FieldKind KindOf(JsonItem value, string text) => value.Kind switch
    {
        JsonTokenType.True or JsonTokenType.False => FieldKind.Boolean,
        JsonTokenType.Number when long.TryParse(text, CultureInfo.InvariantCulture, out _) => FieldKind.Integer,
        JsonTokenType.Number when text.AsSpan().ContainsAny(".eE")
            && double.IsFinite(double.Parse(text, CultureInfo.InvariantCulture)) => FieldKind.Real,
        _ => FieldKind.Text,
    };

    private static FieldKind Widest(FieldKind a, FieldKind b) => (a, b) switch
    {
        (FieldKind.Integer, FieldKind.Real) or (FieldKind.Real, FieldKind.Integer) => FieldKind.Real,
        _ => a == b ? a : FieldKind.Text,
    };

    private string? TypeOf(JsonItem item) =>
        item["type"] is JsonItem type ? source.TextOf(type).Trim().ToUpperInvariant() : null;

    private JsonItem? GeometryOf(JsonItem item) => TypeOf(item) == "FEATURE" ? item["geometry"] : item;

    private string NameOf(JsonItem crs) =>
        source.TextOf(crs["properties"]?["name"] ?? crs["properties"]?["code"] ?? crs);

    private Table ReadProperties(JsonItem[] features, bool sole)
    {
        string[] names = [.. features.SelectMany(PropertiesOf).Select(member => member.Name!.Trim()).Distinct()];
        var table = new Table(source.Path, names, headerLine: null) { SoleSubject = sole ? "The geometry" : null };
        table.RequireRoom(features.Length);
        Dictionary<string, int> columnOf = names.Select((name, i) => (name, i)).ToDictionary();
        var kinds = new FieldKind?[names.Length];
        foreach (JsonItem feature in features)
        {
            string?[] cells = new string?[names.Length];
            foreach (JsonItem member in PropertiesOf(feature).Where(member => member.Kind != JsonTokenType.Null))
            {
                int column = columnOf[member.Name!.Trim()];
                FieldKind kind = KindOf(member, cells[column] = source.TextOf(member).Trim());
                table.Kinds[column] = (kinds[column] = Widest(kinds[column] ?? kind, kind)).Value;
            }

            table.Add(source.LineOf(feature), table.RowCount + 1, cells);
        }

        return table;
    }
}
