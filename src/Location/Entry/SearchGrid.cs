namespace ExactVoronoi.Location.Entry;

/// <summary>A square grid over a box, whose nodes are numbered row by row from the lower left corner.</summary>
internal sealed class SearchGrid
{
    // A step such as 0.0277778 for 1/36 is meant to reach the far side.
    private const double Overshoot = 1e-3;

    private readonly Box box;

    /// <exception cref="ArgumentOutOfRangeException">The step is not positive, or gives too many nodes.</exception>
    public SearchGrid(Box box, double step)
    {
        if (step is not (> 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(step), "The step must be a positive number.");
        }

        (double columns, double rows) = (NodesAlong(box.Width), NodesAlong(box.Height));
        if (columns * rows > CatchmentSurface.MaxNodes)
        {
            throw new ArgumentOutOfRangeException(nameof(step), FormattableString.Invariant(
                $"The grid would have {columns:G6} by {rows:G6} nodes, and the limit is 1,000,000 in all."));
        }

        (this.box, Step, Columns, Rows) = (box, step, (int)columns, (int)rows);

        double NodesAlong(double side) => 1 + Math.Floor((side / step) + Overshoot);
    }

    public double Step { get; }

    public int Columns { get; }

    public int Rows { get; }

    public int Count => Columns * Rows;

    public Point this[int node] => new(
        Math.Min(box.MaxX, box.MinX + (node % Columns * Step)), Math.Min(box.MaxY, box.MinY + (node / Columns * Step)));

    /// <summary>
    /// Whether none of the eight nodes around has more. Of equal neighbors, only the first is a peak.
    /// </summary>
    public bool IsPeak(double[] values, int node)
    {
        (int row, int column) = Math.DivRem(node, Columns);
        for (int y = Math.Max(0, row - 1); y <= Math.Min(Rows - 1, row + 1); y++)
        {
            for (int x = Math.Max(0, column - 1); x <= Math.Min(Columns - 1, column + 1); x++)
            {
                int other = (y * Columns) + x;
                if (values[other] > values[node] || (values[other] == values[node] && other < node))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
