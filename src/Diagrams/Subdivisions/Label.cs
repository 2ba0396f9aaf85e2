namespace ExactVoronoi.Subdivisions;

/// <summary>Anything that can own a region, such as a tour or a segment. The subdivision needs only its key.</summary>
internal abstract class Label
{
    /// <summary>Equal for two winners exactly when they are one label.</summary>
    public long Key { get; protected init; }

    /// <summary>Whether two winners are one label. Null stands for the window's outside.</summary>
    public static bool Same(Label? a, Label? b) => a is null || b is null ? a == b : a.Key == b.Key;
}
