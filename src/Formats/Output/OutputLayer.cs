namespace ExactVoronoi.Formats.Output;

/// <summary>Features that every GIS format can write. They are made whenever asked for, on any thread.</summary>
/// <param name="Name">The layer's name.</param>
/// <param name="GeometryType">As a GeoPackage names it.</param>
/// <param name="Fields">No two names are equal in any letter case.</param>
/// <param name="Count">The number of rows.</param>
/// <param name="Describe">Makes the cells of a row.</param>
/// <param name="Draw">Replaces a shape by that of a row.</param>
/// <param name="Work">The threads and the cancellation.</param>
/// <param name="Progress">Receives the share of the rows that are drawn and written.</param>
internal sealed record OutputLayer(
    string Name,
    string GeometryType,
    (string Name, FieldKind Kind)[] Fields,
    int Count,
    RowDescriber Describe,
    Action<int, FlatShape> Draw,
    ParallelOptions Work,
    ProgressMeter Progress)
{
    /// <summary>Streams the bytes of all rows in order, and encodes them on all threads.</summary>
    public void Write(Stream output, Action<int, RowBlock> encode) =>
        Write(encode, block => block.Bytes.MoveTo(output));

    /// <summary>Encodes blocks of rows on all threads, and stores them one at a time, in order.</summary>
    public void Write(Action<int, RowBlock> encode, Action<RowBlock> store) =>
        new BlockPipeline(this, encode, store).Run();
}
