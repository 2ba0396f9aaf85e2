namespace ExactVoronoi.Algebra;

/// <summary>What fixes a vertex.</summary>
internal abstract record VertexDefinition
{
    private VertexDefinition()
    {
    }

    /// <summary>A vertex whose coordinates are sums of roots.</summary>
    public static VertexDefinition FromRoots(RootPoint point) => point.TryGetExactPoint(out ExactPoint rational)
        ? new Exact(rational.Value)
        : new Enclosed(bits => new BallPoint(Ball.Of(point.X, bits), Ball.Of(point.Y, bits)), () => null)
        {
            Roots = () => point,
        };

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

    /// <summary>An algebraic point that encloses itself, so its curves may be tangent there.</summary>
    /// <param name="At">A box that shrinks to the point as the bits, a power of two, rise.</param>
    /// <param name="Fraction">Looks for rational coordinates, which takes a while.</param>
    public sealed record Enclosed(Func<int, BallPoint> At, Func<RationalPoint?> Fraction) : VertexDefinition
    {
        /// <summary>Gives the coordinates as sums of roots. Null if they are not known to be such.</summary>
        public Func<RootPoint>? Roots { get; init; }

        /// <summary>The point to about 30 digits and a bound of the error, if that is cheaper than a box.</summary>
        public (RealPoint<DoubleDouble> Point, double Error)? Estimate { get; init; }

        /// <summary>The first box that is good enough, of those with ever more bits.</summary>
        public BallPoint Until(Func<BallPoint, int, bool> isGood)
        {
            for (int bits = Real.FirstBits; ; bits *= 2)
            {
                if (At(bits) is var box && isGood(box, bits))
                {
                    return box;
                }
            }
        }
    }

    /// <summary>Features that were merged into one vertex. All lie within the radius of the center.</summary>
    public sealed record Merged(DyadicPoint Center, double Radius) : VertexDefinition;
}
