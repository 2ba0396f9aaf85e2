namespace ExactVoronoi.Formats.Sources;

/// <summary>What any input file comes down to: rows of attributes, each with a shape.</summary>
/// <param name="Table">The attributes.</param>
/// <param name="Shapes">A row's shape. It throws a <see cref="FormatException"/> whose message follows a name.</param>
internal sealed record Layer(Table Table, Func<int, FeatureParts> Shapes)
{
    /// <summary>The coordinate system that the file names.</summary>
    public CoordinateSystem? Stated { get; init; }

    /// <summary>Whether the format says that coordinates are WGS 84 by default, as GeoJSON does.</summary>
    public bool DefaultsToDegrees { get; init; }

    /// <summary>The columns of a table that hold the coordinates, if two do.</summary>
    public CoordinateColumns? Columns { get; init; }

    /// <summary>The columns that are the geometry, and so no attributes.</summary>
    public int[] GeometryColumns { get; init; } = [];

    /// <summary>The bad rows that were met so far. They are refused together, once all rows are read.</summary>
    public RowFaults Faults { get; init; } = new();

    /// <exception cref="InputException">The shape is malformed.</exception>
    public FeatureParts ShapeOf(int row)
    {
        try
        {
            return Shapes(row);
        }
        catch (FormatException e)
        {
            throw Table.Fault(row, Table.Subject(row), e.Message, inner: e);
        }
    }
}
