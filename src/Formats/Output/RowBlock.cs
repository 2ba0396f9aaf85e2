namespace ExactVoronoi.Formats.Output;

/// <summary>The buffers in which one thread encodes consecutive rows of a layer. Each block reuses them.</summary>
internal sealed class RowBlock(OutputLayer layer, int capacity)
{
    private readonly Cell[] cells = new Cell[capacity * layer.Fields.Length];
    private readonly int[] ends = new int[capacity + 1];
    private readonly FlatShape shape = new();
    private int first;

    /// <summary>What the rows were encoded as.</summary>
    public ByteBuffer Bytes { get; } = new();

    /// <summary>The box around the shapes that were enclosed for this block, or null if there are none.</summary>
    public Box? Bounds { get; private set; }

    public int Count { get; private set; }

    /// <summary>Replaces the content by so many rows of the layer.</summary>
    public void Fill(int firstRow, int count, Action<int, RowBlock> encode)
    {
        (first, Count) = (firstRow, count);
        Bounds = null;
        Bytes.Clear();
        for (int i = 0; i < count; i++)
        {
            layer.Work.CancellationToken.ThrowIfCancellationRequested();
            encode(first + i, this);
            ends[i + 1] = Bytes.Length;
        }
    }

    /// <summary>Makes the cells of a row of the layer, which stay until the block is filled again.</summary>
    public ReadOnlySpan<Cell> Describe(int row)
    {
        Span<Cell> own = CellsAt(row - first);
        layer.Describe(row, own);
        return own;
    }

    /// <summary>Makes the shape of a row of the layer, which stays until the next is drawn.</summary>
    public FlatShape Draw(int row)
    {
        layer.Draw(row, shape);
        return shape;
    }

    /// <summary>Returns the box around a shape that is not empty, and adds it to <see cref="Bounds"/>.</summary>
    public Box Enclose(FlatShape drawn)
    {
        Box box = drawn.Bounds();
        Bounds = FlatShape.Union(Bounds, box);
        return box;
    }

    /// <summary>The cells of the row at a position in the block, if it was described.</summary>
    public Span<Cell> CellsAt(int index) => cells.AsSpan(index * layer.Fields.Length, layer.Fields.Length);

    /// <summary>The bytes of the row at a position in the block.</summary>
    public Span<byte> BytesAt(int index) => Bytes.Written[ends[index]..ends[index + 1]];
}
