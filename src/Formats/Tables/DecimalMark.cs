namespace ExactVoronoi.Formats;

/// <summary>What separates a number's whole part from its fraction in a table.</summary>
public enum DecimalMark
{
    /// <summary>Whichever the table's coordinates prove. A table that could mean either is refused.</summary>
    Detect,

    /// <summary>A point, as in 1,234.5.</summary>
    Point,

    /// <summary>A comma, as in 1.234,5.</summary>
    Comma,
}
