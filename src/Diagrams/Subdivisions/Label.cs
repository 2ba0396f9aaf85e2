namespace ExactVoronoi.Subdivisions;

/// <summary>Whatever can win a part of the plane. The engine asks no more of it than who it is.</summary>
internal abstract class Label
{
    /// <summary>Equal for two winners exactly when they are one label.</summary>
    public long Key { get; protected init; }

    /// <summary>Whether two winners are one label. Null stands for the window's outside.</summary>
    public static bool Same(Label? a, Label? b) => a is null || b is null ? a == b : a.Key == b.Key;
}
