using ExactVoronoi.Topology;

namespace ExactVoronoi.Formats.Input;

/// <summary>The rows of a layer that pass the filters and have a geometry.</summary>
internal sealed class ChosenRows
{
    private readonly Layer layer;
    private readonly ReadOptions options;
    private readonly int[] filtered;

    // Positions among the filtered rows, from 0.
    private readonly List<int> kept, skipped = [];

    /// <summary>Reads the rows' shapes. Their faults are gathered in the layer's, for <see cref="Accept"/>.</summary>
    /// <param name="layer">The file.</param>
    /// <param name="options">The filters.</param>
    /// <param name="whyUnfit">Why a shape cannot be used, to follow its name, or null if it can.</param>
    /// <exception cref="InputException">No row is left.</exception>
    public ChosenRows(Layer layer, ReadOptions options, Func<FeatureParts, string?> whyUnfit)
    {
        this.layer = layer;
        this.options = options;
        filtered = RowFilter.Apply(layer.Table, options);
        kept = new List<int>(filtered.Length);
        layer.Faults.Check(filtered.Length, at => (TryRead(filtered[at], whyUnfit) ? kept : skipped).Add(at));
        if (kept is [])
        {
            layer.Faults.ThrowIfAny();
            throw layer.Table.Fault(filtered[0], layer.Table.Subject(filtered[0]), "is empty. No row has a geometry.");
        }

        Table = kept.Count == layer.Table.RowCount ? layer.Table : layer.Table.Only(kept.ConvertAll(RowAt));

        int RowAt(int at) => filtered[at];
    }

    public Table Table { get; }

    /// <summary>Each row's shape, unless two columns hold the coordinates.</summary>
    public List<FeatureParts> Features { get; } = [];

    /// <summary>Each row's number from 1. Skipped rows count, so that filling one in renumbers no other.</summary>
    public int[] Numbers() => [.. kept.Select(at => at + 1)];

    /// <summary>Each row's id: its cell in a column, or else its number.</summary>
    public IReadOnlyList<string> Ids(int? column) => column is int ids ? Table[ids] : DefaultIds(kept);

    /// <summary>The same for the rows with no geometry.</summary>
    public string[] SkippedIds(int? column) =>
        [.. skipped.Select(at => column is int ids ? layer.Table[ids][filtered[at]] : SiteTable.DefaultId(at))];

    /// <summary>Ends the checks of single rows, and tells of those that were skipped.</summary>
    /// <exception cref="InputException">Some rows are bad.</exception>
    public void Accept()
    {
        layer.Faults.ThrowIfAny();
        if (skipped is not [])
        {
            string count = Wording.Count(skipped.Count, "row");
            options.Warn?.Invoke(
                $"{Table.Path}: {(options.KeepsEmptyRows ? "There is no answer for" : "Skipped")} {count} with no " +
                $"geometry: {layer.Table.List(skipped.Select(at => filtered[at]))}.");
        }
    }

    // It is static so that the list keeps neither the layer nor the features alive.
    private static HandleList<string> DefaultIds(List<int> rows) => new(rows.Count, i => SiteTable.DefaultId(rows[i]));

    private bool TryRead(int row, Func<FeatureParts, string?> whyUnfit)
    {
        if (layer.Columns is CoordinateColumns columns)
        {
            return !columns.AreMissingIn(row);
        }

        FeatureParts shape = layer.ShapeOf(row);
        if (!shape.IsEmpty)
        {
            string? fault = whyUnfit(shape);
            Features.Add(fault is null ? shape : throw layer.Table.Fault(row, layer.Table.Subject(row), fault));
        }

        return !shape.IsEmpty;
    }
}
