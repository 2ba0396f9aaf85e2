namespace ExactVoronoi.Subdivisions;

/// <summary>An edge as it is stored: its labels, its wall if it has one, and its range of enclosures.</summary>
internal readonly record struct EdgeRecord<TLabel>(
    TLabel Left, TLabel? Right, int Wall, int FirstEnclosure, int EnclosureCount)
    where TLabel : Label;
