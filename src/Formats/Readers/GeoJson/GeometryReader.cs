using System.Text.Json;
using PeterO.Numbers;

namespace ExactVoronoi.Formats.Readers.GeoJson;

/// <summary>Reads one feature's geometry, as the decimals that were typed.</summary>
internal sealed class GeometryReader(JsonSource source, Table table, int row)
{
    private readonly FeatureParts shape = new();

    /// <exception cref="InputException">The geometry is malformed.</exception>
    public FeatureParts Read(JsonItem? geometry)
    {
        if (geometry is null or { Kind: JsonTokenType.StartObject, Children: [] })
        {
            return shape;
        }

        string type = source.TextOf(Member(geometry, "type"));
        switch (type.Trim().ToUpperInvariant())
        {
            case "GEOMETRYCOLLECTION":
                Array.ForEach(Items(Member(geometry, "geometries"), "geometries"), part => Read(part));
                break;
            case "MULTIPOLYGON":
                Array.ForEach(Items(Member(geometry, "coordinates"), "polygons"), AddPolygon);
                break;
            case "POLYGON":
                AddPolygon(Member(geometry, "coordinates"));
                break;
            case "MULTIPOINT":
                Array.ForEach(Items(Member(geometry, "coordinates"), "points"), AddPoint);
                break;
            case "POINT":
                AddPoint(Member(geometry, "coordinates"));
                break;
            case "MULTILINESTRING":
                Array.ForEach(Items(Member(geometry, "coordinates"), "lines"), line => AddLine(line, type));
                break;
            case "LINESTRING":
                AddLine(Member(geometry, "coordinates"), type);
                break;
            default:
                shape.OtherType = shape.UnknownType = type;
                break;
        }

        return shape;
    }

    private JsonItem Member(JsonItem item, string name) => item[name] ?? throw Fault(item, $"has no '{name}'.");

    private JsonItem[] Items(JsonItem item, string what) => item.Kind == JsonTokenType.StartArray
        ? item.Children
        : throw Fault(item, $"has {Wording.Quote(source.TextOf(item))} in place of a list of {what}.");

    private void AddPoint(JsonItem item)
    {
        // Scripts write [null, null] for an address that was not found.
        if (!Array.TrueForAll(Items(item, "coordinates"), IsMissing))
        {
            shape.Points.Add(ReadPosition(item));
        }
    }

    private bool IsMissing(JsonItem item) => item.Kind != JsonTokenType.Number && MissingValue.Is(source.TextOf(item));

    private void AddLine(JsonItem item, string type)
    {
        if (Items(item, "positions") is [_, ..] positions)
        {
            shape.OtherType = type;
            shape.Lines.Add(positions is [_]
                ? throw Fault(item, "has a line with only one position.")
                : Array.ConvertAll(positions, ReadPosition));
        }
    }

    private void AddPolygon(JsonItem item)
    {
        JsonItem[] rings = Items(item, "rings");
        if (rings.Any(ring => Items(ring, "positions") is not []))
        {
            shape.Polygons.Add((Array.ConvertAll(rings, ReadRing), source.LineOf(item)));
        }
    }

    private FilePoint[] ReadRing(JsonItem item)
    {
        try
        {
            return Items(item, "positions") is [_, ..] positions
                ? FeatureParts.Open(Array.ConvertAll(positions, ReadPosition))
                : throw Fault(item, "has an empty ring.");
        }
        catch (FormatException e)
        {
            throw Fault(item, e.Message);
        }
    }

    private FilePoint ReadPosition(JsonItem item)
    {
        shape.HasHeight |= Items(item, "coordinates") is [_, _, { Kind: JsonTokenType.Number } z, ..]
            && source.TextOf(z).AsSpan().ContainsAnyInRange('1', '9');
        return item.Children is [JsonItem x, JsonItem y, ..]
            ? FilePoint.Of(ReadNumber(x), ReadNumber(y))
            : throw Fault(item, "has a position with fewer than two coordinates.");
    }

    private EDecimal ReadNumber(JsonItem item) =>
        DecimalText.TryParse(source.TextOf(item), out EDecimal? value, out string? fault)
            ? value
            : throw Fault(item, $"has the coordinate {Wording.Quote(source.TextOf(item))}, which {fault}.");

    private InputException Fault(JsonItem item, string predicate) =>
        table.Fault(row, table.Subject(row), predicate, source.LineOf(item));
}
