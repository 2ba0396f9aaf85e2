using System.Text.Json;

namespace ExactVoronoi.Formats.Readers.GeoJson;

/// <summary>
/// Reads the features of GeoJSON (RFC 7946), or of a sequence of it. NetTopologySuite's reader would round the
/// decimals and could not name a fault's line.
/// </summary>
internal sealed class FeatureReader(JsonSource source, ReadOptions options)
{
    /// <exception cref="InputException">The JSON is not GeoJSON.</exception>
    public Layer Read()
    {
        JsonItem[] features = [.. source.Roots.SelectMany(FeaturesOf)];
        if (features is [])
        {
            throw source.Fault(source.Roots[0], "The collection is empty: it has no features.");
        }

        bool isSole = features is [JsonItem only] && only == source.Roots[0] && TypeOf(only) != "FEATURE";
        Table table = ReadProperties(features, isSole);
        string? system = SystemName();
        return new Layer(table, row => new GeometryReader(source, table, row).Read(GeometryOf(features[row])))
        {
            Stated = system is null ? null : options.ParseSystem(source.Path, system),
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

    /// <summary>A property's text and kind. As in GDAL, a string that is a date of ISO 8601 is a date.</summary>
    private (string Text, FieldKind Kind) ValueOf(JsonItem value)
    {
        bool isNested = value.Kind is JsonTokenType.StartArray or JsonTokenType.StartObject;
        string text = isNested ? source.Compact(value) : source.TextOf(value);
        return (text, value.Kind switch
        {
            JsonTokenType.True or JsonTokenType.False => FieldKind.Boolean,
            JsonTokenType.Number => FieldKinds.OfNumber(text),
            JsonTokenType.String => FieldKinds.OfDate(text),
            _ => FieldKind.List,
        });
    }

    private JsonItem[] FeaturesOf(JsonItem root) => TypeOf(root) switch
    {
        "FEATURECOLLECTION" => root["features"] is { Kind: JsonTokenType.StartArray } list ? list.Children : [],
        "TOPOLOGY" => throw OtherFormats.Refusal(source.Path, "TopoJSON"),
        null when root is { Kind: JsonTokenType.StartArray, Children: [_, ..] } =>
            [.. root.Children.SelectMany(FeaturesOf)],
        null when root["geometryType"] is not null => throw OtherFormats.Refusal(source.Path, "Esri's JSON"),
        null => throw source.Fault(root, "This JSON has no 'type', so it is not GeoJSON."),
        _ => [root],
    };

    /// <exception cref="InputException">The texts of a sequence name different systems.</exception>
    private string? SystemName()
    {
        JsonItem[] named = [.. source.Roots.Select(root => root["crs"] ?? root["geometry"]?["crs"]).OfType<JsonItem>()];
        string? first = named is [] ? null : NameOf(named[0]);
        return Array.Find(named, crs => NameOf(crs) != first) is JsonItem other && options.CoordinateSystem is null
            ? throw source.Fault(other, $"This 'crs' differs from the one on line {source.LineOf(named[0])}.")
            : first;
    }

    private string? TypeOf(JsonItem item) =>
        item["type"] is JsonItem type ? source.TextOf(type).Trim().ToUpperInvariant() : null;

    private JsonItem? GeometryOf(JsonItem item) => TypeOf(item) == "FEATURE" ? item["geometry"] : item;

    private string NameOf(JsonItem crs) =>
        source.TextOf(crs["properties"]?["name"] ?? crs["properties"]?["code"] ?? crs);

    private Table ReadProperties(JsonItem[] features, bool sole)
    {
        string[] names = [.. features.SelectMany(PropertiesOf).Select(member => member.Name!.Trim()).Distinct()];
        var table = new Table(source.Path, names, headerLine: null) { SoleSubject = sole ? "The geometry" : null };
        table.RequireCapacity(features.Length);
        Dictionary<string, int> columnOf = names.Select((name, i) => (name, i)).ToDictionary();
        var kinds = new FieldKind?[names.Length];
        foreach (JsonItem feature in features)
        {
            string?[] cells = new string?[names.Length];
            foreach (JsonItem member in PropertiesOf(feature).Where(member => member.Kind != JsonTokenType.Null))
            {
                int column = columnOf[member.Name!.Trim()];
                (cells[column], FieldKind kind) = ValueOf(member);
                kinds[column] = table[column].Kind = FieldKinds.Widest(kinds[column] ?? kind, kind);
            }

            table.Add(source.LineOf(feature), table.RowCount + 1, cells);
        }

        return table;
    }
}
