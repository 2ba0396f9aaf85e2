namespace ExactVoronoi.Formats.Tables;

/// <summary>
/// Cells of ASCII text, packed end to end at one byte for each character. A string for each would take three times the
/// memory, and the collector would have to trace them all.
/// </summary>
internal sealed class AsciiCells
{
    private const int BlockRows = 256;

    // Blocks let the cells grow without being copied. A stretch of rows with no cell has no block.
    private readonly List<Block?> blocks = [];

    /// <summary>A row's cell, which is empty if it has none.</summary>
    public ReadOnlySpan<byte> this[int row] =>
        row / BlockRows < blocks.Count && blocks[row / BlockRows] is Block block ? block[row % BlockRows] : [];

    public bool Contains(char character) => blocks.Exists(block => block?.Text.Contains((byte)character) == true);

    /// <summary>The bytes to fill for the cell of a row, which must come after all rows so far.</summary>
    public Span<byte> Append(int row, int length)
    {
        if (row / BlockRows >= blocks.Count)
        {
            // A block is usually about as long as the one before it.
            int expected = blocks is [.., Block last] ? last.Text.Length : 0;
            while (blocks.Count < row / BlockRows)
            {
                blocks.Add(null);
            }

            blocks.Add(new Block(expected + (expected / 32)));
        }

        return blocks[^1]!.Append(row % BlockRows, length);
    }

    private sealed class Block(int capacity)
    {
        private readonly int[] starts = new int[BlockRows + 1];
        private byte[] text = new byte[capacity];
        private int count;

        public ReadOnlySpan<byte> Text => text.AsSpan(0, starts[count]);

        public ReadOnlySpan<byte> this[int row] =>
            row < count ? text.AsSpan(starts[row], starts[row + 1] - starts[row]) : [];

        public Span<byte> Append(int row, int length)
        {
            int start = starts[count];
            while (count < row)
            {
                starts[++count] = start;
            }

            starts[++count] = start + length;
            if (start + length > text.Length)
            {
                Array.Resize(ref text, start + length + (start / 2));
            }

            return text.AsSpan(start, length);
        }
    }
}
