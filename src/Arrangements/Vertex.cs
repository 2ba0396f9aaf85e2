using System.Diagnostics.CodeAnalysis;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// A point where edges meet. A handle: equal if it is the same vertex of the same diagram, thread-safe, and unusable
/// in its default value.
/// </summary>
public readonly record struct Vertex
{
    private readonly Diagram diagram;

    internal Vertex(Diagram diagram, int index) => (this.diagram, Index) = (diagram, index);

    /// <summary>The position in <see cref="Diagram.Vertices"/>.</summary>
    public int Index { get; }

    /// <summary>
    /// The nearest doubles, ties to even. Distinct vertices may round to the same point. A coordinate that 512 bits
    /// cannot tell from zero or from a tie is taken to be that. A vertex in an <see cref="UnresolvedSpot"/> is at its
    /// center.
    /// </summary>
    /// <exception cref="InvalidOperationException">The vertex <see cref="IsAtInfinity"/>.</exception>
    /// <exception cref="ArithmeticException">Newton's method could not prove the nearest doubles.</exception>
    public Point Position => diagram.Evaluator.Position(Index);

    /// <summary>
    /// Whether this is the one vertex, in a diagram of <see cref="Window.Plane"/>, where all rays and lines end. It has
    /// no position, and its edges go around the plane counterclockwise.
    /// </summary>
    public bool IsAtInfinity => Index == diagram.Dcel.Infinity;

    /// <summary>The edges that leave the vertex, clockwise.</summary>
    public IEnumerable<Edge> Edges
    {
        get
        {
            Diagram owner = diagram;
            return owner.Dcel.Fan(Index).Select(halfEdge => new Edge(owner, halfEdge));
        }
    }

    /// <summary>The number of edges that leave the vertex.</summary>
    public int Degree => diagram.Dcel.Fan(Index).Count();

    /// <summary>Whether the vertex lies on the window's outline.</summary>
    public bool IsOnOutline => Edges.Any(edge => edge.IsOutline);

    /// <summary>
    /// Gives the exact point if it is known to be rational, as every finite vertex of a straight-edged Euclidean
    /// diagram is. False does not prove that it is irrational.
    /// </summary>
    public bool TryGetExactPosition(out ExactPoint position)
    {
        RationalPoint? exact = IsAtInfinity ? null : diagram.Evaluator.Vertices.Exactly(Index);
        position = new ExactPoint(exact.GetValueOrDefault());
        return exact.HasValue;
    }

    /// <summary>
    /// Gives the exact point if its coordinates are known to be sums of square roots, as those of every vertex under an
    /// A-metric are. That includes rational points.
    /// </summary>
    public bool TryGetRootPosition([NotNullWhen(true)] out RootPoint? position) =>
        (position = IsAtInfinity ? null : diagram.Evaluator.Vertices.InRoots(Index)) is not null;

    /// <summary>
    /// The coordinates to a number of decimal places, each off by less than one unit of the last place.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The places are not between 0 and 10,000.</exception>
    /// <exception cref="ArithmeticException">That bound could not be proved.</exception>
    /// <exception cref="InvalidOperationException">The vertex <see cref="IsAtInfinity"/>.</exception>
    public (EDecimal X, EDecimal Y) PositionTo(int places) =>
        DecimalPosition.Of(diagram.Evaluator.Vertices, Index, places);

    /// <summary>The index.</summary>
    public override string ToString() => $"Vertex {Index}";
}
