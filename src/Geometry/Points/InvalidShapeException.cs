namespace ExactVoronoi;

/// <summary>One of a list of shapes has a polygon whose rings do not bound an area.</summary>
public sealed class InvalidShapeException : ArgumentException
{
    internal InvalidShapeException(int index, string reason)
        : base(FormattableString.Invariant($"Shape {index} is not valid: {reason}.")) =>
        (Index, Reason) = (index, reason);

    /// <summary>The shape's position in the list, from 0.</summary>
    public int Index { get; }

    /// <summary>What is wrong and where, as a clause. It counts the shape's polygons and rings from 1.</summary>
    public string Reason { get; }
}
