namespace ExactVoronoi.Curved;

/// <summary>
/// A vertex as it is stored: a finished <see cref="VertexDefinition"/>, or the labels and box from which to make one.
/// The first curve divides A from B. The second divides C from D, or is the wall.
/// </summary>
internal readonly record struct VertexRecord(
    VertexDefinition? Definition, Route? A, Route? B, Route? C, Route? D, int Wall, Frame? Frame, Box Box, Point Guess)
{
    /// <summary>The saddle at whose center the vertex is, if it has no other definition.</summary>
    public Saddle? Saddle { get; init; }

    public static VertexRecord Of(VertexDefinition definition) =>
        default(VertexRecord) with { Definition = definition };
}
