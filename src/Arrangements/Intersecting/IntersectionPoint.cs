using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>A point of an <see cref="Intersection"/>, to any number of digits. Immutable and thread-safe.</summary>
public sealed class IntersectionPoint
{
    private readonly VertexTable table;
    private readonly int index;

    internal IntersectionPoint(VertexTable table, int index) => (this.table, this.index) = (table, index);

    /// <summary>The nearest doubles, rounded as <see cref="Vertex.Position"/> is.</summary>
    public Point Position => table[index].Position;

    /// <summary>Gives the exact point if it is known to be rational. False does not prove that it is not.</summary>
    public bool TryGetExactPosition(out ExactPoint position)
    {
        RationalPoint? exact = table.Exactly(index);
        position = new ExactPoint(exact.GetValueOrDefault());
        return exact.HasValue;
    }

    /// <inheritdoc cref="Vertex.PositionTo"/>
    public (EDecimal X, EDecimal Y) PositionTo(int places) => DecimalPosition.Of(table, index, places);

    /// <summary>The position.</summary>
    public override string ToString() => Position.ToString();
}
