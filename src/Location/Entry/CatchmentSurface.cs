namespace ExactVoronoi.Location;

/// <summary>
/// A facility's demand at each node of a square grid, which starts at the lower left corner of the search area's
/// bounds. Immutable and thread-safe.
/// </summary>
public sealed class CatchmentSurface
{
    /// <summary>The most nodes of a grid.</summary>
    public const int MaxNodes = 1_000_000;

    private readonly Entry.SearchGrid grid;
    private readonly double[] values;

    internal CatchmentSurface(Window search, Entry.SearchGrid grid, double[] values) =>
        (Search, this.grid, this.values) = (search, grid, values);

    /// <summary>Where the facility may stand.</summary>
    public Window Search { get; }

    /// <summary>The distance between neighboring nodes.</summary>
    public double Step => grid.Step;

    /// <summary>The number of nodes along x.</summary>
    public int Columns => grid.Columns;

    /// <summary>The number of nodes along y.</summary>
    public int Rows => grid.Rows;

    /// <summary>A node's position.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such node.</exception>
    public Point PositionAt(int column, int row) => grid[IndexOf(column, row)];

    /// <summary>The facility's demand at a node, or null if the node is outside the search area.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such node.</exception>
    public double? DemandAt(int column, int row) => values[IndexOf(column, row)] is >= 0 and var value ? value : null;

    private int IndexOf(int column, int row)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(column);
        ArgumentOutOfRangeException.ThrowIfNegative(row);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column, Columns);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, Rows);
        return (row * Columns) + column;
    }
}
