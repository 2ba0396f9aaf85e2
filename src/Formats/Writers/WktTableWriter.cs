namespace ExactVoronoi.Formats.Writers;

/// <summary>Streams regions as a CSV table whose last column is their well-known text.</summary>
internal static class WktTableWriter
{
    public static void Write(OutputLayer layer, Stream output)
    {
        string header = string.Concat(layer.Fields.Select(field => CsvCell.Of(field.Name) + ",")) + "wkt\n";
        output.Write(Encoding.UTF8.GetBytes(header));
        layer.Write(output, (row, block) =>
        {
            ByteBuffer text = block.Bytes;
            ReadOnlySpan<Cell> cells = block.Describe(row);
            for (int i = 0; i < cells.Length; i++)
            {
                bool isText = layer.Fields[i].Kind is FieldKind.Text or FieldKind.List;
                (isText ? CsvCell.Of(cells[i].Text ?? "") : cells[i]).AddTo(text);
                text.Add(',');
            }

            if (block.Draw(row) is { PolygonCount: > 0 } shape)
            {
                AddPolygons(text, shape);
            }

            text.Add('\n');
        });
    }

    // Coordinates have all their digits: any rounding could make a sliver invalid.
    private static void AddPolygons(ByteBuffer text, FlatShape shape)
    {
        text.Add("\"MULTIPOLYGON ("u8);
        for (int polygon = 0; polygon < shape.PolygonCount; polygon++)
        {
            text.Add('(');
            for (int ring = shape.FirstRingOf(polygon); ring < shape.FirstRingOf(polygon + 1); ring++)
            {
                text.Add('(');
                foreach (Point point in shape.Ring(ring))
                {
                    text.AddText(point.X);
                    text.Add(' ');
                    text.AddText(point.Y);
                    text.Add(',');
                }

                EndList(text, ',');
            }

            EndList(text, ',');
        }

        EndList(text, '"');
    }

    /// <summary>Turns the comma after a list's last item into its closing bracket.</summary>
    private static void EndList(ByteBuffer text, char next)
    {
        text.Written[^1] = (byte)')';
        text.Add(next);
    }
}
