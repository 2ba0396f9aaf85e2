using System.Collections;

namespace ExactVoronoi.Formats.Tables;

/// <summary>One column's cells. As a list it gives them trimmed, and empty where the file has no value.</summary>
internal sealed class Column(Table table) : IReadOnlyList<string>
{
    // The list ends at the last value, so that short rows under a wide header take no memory.
    private readonly List<string?> values = [];

    // Delimited text has its ASCII cells here, and only the others among the values.
    private readonly AsciiCells packed = new();

    public FieldKind Kind { get; set; }

    /// <summary>Whether the file stores some cells as numbers, which then have a decimal point here.</summary>
    public bool HasStoredNumbers { get; set; }

    /// <summary>Whether <see cref="AsciiAt"/> gives every cell.</summary>
    public bool IsPacked => values.Count == 0;

    public int Count => table.RowCount;

    public string this[int row] =>
        (uint)row < (uint)Count ? Stored(row)?.Trim() ?? "" : throw new ArgumentOutOfRangeException(nameof(row));

    /// <summary>The value to write out: text as it was stored, or null. Delimited text has no null text.</summary>
    public string? ValueAt(int row) => Kind != FieldKind.Text ? this[row] is [_, ..] value ? value : null
        : Stored(row) ?? (table.Separator is null ? null : "");

    public string? Stored(int row) => packed[row] is [_, ..] text ? Encoding.ASCII.GetString(text) : Unpacked(row);

    /// <summary>A cell of delimited text without making a string, if it is ASCII. Any other gives nothing.</summary>
    public ReadOnlySpan<byte> AsciiAt(int row) => packed[row];

    /// <summary>Whether some cell has an ASCII character other than white space.</summary>
    public bool AnyCellHas(char character) =>
        packed.Contains(character) || values.Exists(value => value?.Contains(character) == true);

    /// <summary>A hash code that is the same for equal cells, and 0 for an empty one.</summary>
    public int HashAt(int row)
    {
        if (packed[row] is not [_, ..] text)
        {
            return Unpacked(row).AsSpan().Trim() is [_, ..] value ? string.GetHashCode(value) : 0;
        }

        var hash = default(HashCode);
        hash.AddBytes(text);
        return hash.ToHashCode();
    }

    /// <summary>Adds a trimmed cell of delimited text, in a row after all those so far.</summary>
    public void Append(int row, ReadOnlySpan<char> cell)
    {
        if (!Ascii.IsValid(cell))
        {
            Store(row, cell.ToString());
        }
        else if (!cell.IsEmpty)
        {
            Ascii.FromUtf16(cell, packed.Append(row, cell.Length), out _);
        }
    }

    /// <summary>Sets a cell of any other format.</summary>
    public void Store(int row, string? value)
    {
        if (row < values.Count)
        {
            values[row] = value;
        }
        else if (value is not null)
        {
            while (values.Count < row)
            {
                values.Add(null);
            }

            values.Add(value);
        }
    }

    /// <summary>Takes the kind and some rows, in rising order, of another column.</summary>
    public void CopyFrom(Column other, IReadOnlyList<int> rows)
    {
        Kind = other.Kind;
        HasStoredNumbers = other.HasStoredNumbers;
        values.AddRange(rows.TakeWhile(row => row < other.values.Count).Select(other.Unpacked));
        for (int row = 0; row < rows.Count; row++)
        {
            if (other.packed[rows[row]] is [_, ..] text)
            {
                text.CopyTo(packed.Append(row, text.Length));
            }
        }
    }

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private string? Unpacked(int row) => row < values.Count ? values[row] : null;
}
