namespace ExactVoronoi.Formats.Tables;

/// <summary>What a column's cells mean. In all but text, an empty cell is null and any other is valid JSON.</summary>
internal enum FieldKind
{
    Text,
    Integer,
    Real,
    Boolean,

    /// <summary>An array, which formats without arrays hold as text.</summary>
    List,
}
