namespace ExactVoronoi.Formats.Writers;

/// <summary>Streams regions as a CSV table whose last column is their well-known text.</summary>
internal static class WktTableWriter
{
    public static void Write(OutputLayer layer, Stream output)
    {
        using var writer = new StreamWriter(output, leaveOpen: true);
        writer.Write(string.Concat(layer.Fields.Select(field => CsvCell.Of(field.Name) + ",")) + "wkt\n");
        foreach ((string?[] cells, Func<Geometry?> shape) in layer.Rows)
        {
            foreach (((_, FieldKind kind), string? cell) in layer.Fields.Zip(cells))
            {
                writer.Write(kind is FieldKind.Text or FieldKind.List ? CsvCell.Of(cell ?? "") : cell);
                writer.Write(',');
            }

            writer.Write(
                shape() is Geometry found ? $"\"MULTIPOLYGON {Append(new(), Rings.AsMulti(found))}\"\n" : "\n");
        }
    }

    // The shortest digits that give the same doubles back: any rounding could make a sliver invalid.
    private static StringBuilder Append(StringBuilder text, Geometry shape)
    {
        text.Append('(');
        Array.ForEach(Rings.PartsOf(shape), part => Append(text, part).Append(','));
        foreach (Coordinate point in (shape as LineString)?.Coordinates ?? [])
        {
            text.Append(CultureInfo.InvariantCulture, $"{point.X:R} {point.Y:R},");
        }

        text[^1] = ')';
        return text;
    }
}
