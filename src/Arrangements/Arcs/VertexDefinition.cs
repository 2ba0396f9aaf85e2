using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>What fixes a vertex.</summary>
internal abstract record VertexDefinition
{
    private VertexDefinition()
    {
    }

    /// <summary>A vertex with known rational coordinates.</summary>
    public sealed record Exact(RationalPoint Point) : VertexDefinition;

    /// <summary>The only common point of two curves in a box, where they cross at a nonzero angle.</summary>
    /// <param name="First">One curve.</param>
    /// <param name="Second">The other.</param>
    /// <param name="Frame">The coordinates of the box and the guess.</param>
    /// <param name="Box">The isolating box. It may have no width or no height.</param>
    /// <param name="Guess">
    /// A point of the box from Newton's method in doubles. Usually close, but not certified.
    /// </param>
    public sealed record Isolated(Curve First, Curve Second, Frame Frame, Box Box, Point Guess) : VertexDefinition;

    /// <summary>Features that were merged into one vertex. All lie within the radius of the center.</summary>
    public sealed record Merged(DyadicPoint Center, double Radius) : VertexDefinition;
}
