using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>
/// An algebraic point at which some routes are proved to cost exactly the same, with its distances to their ends.
/// </summary>
internal sealed class TiePoint
{
    private const int FractionBits = 512;

    private readonly Dictionary<int, Offset> offsets = [];

    private TiePoint(ExactVector position, int levels) => (Position, Levels) = (position, levels);

    public ExactVector Position { get; }

    /// <summary>The levels of nested roots that the position and the distances use.</summary>
    public int Levels { get; private set; }

    public VertexDefinition Definition =>
        Position is { X: { Level: 0, Value.IsRational: true } x, Y: { Level: 0, Value.IsRational: true } y }
        ? new VertexDefinition.Exact(new RationalPoint(x.Value.RationalPart, y.Value.RationalPart))
        : new VertexDefinition.Enclosed(
            bits => new BallPoint(Enclose(Position.X, bits), Enclose(Position.Y, bits)), Fraction);

    public Offset this[int focus] => offsets[focus];

    /// <summary>A rational point, if the routes tie there. No root is nested.</summary>
    public static TiePoint? At(RationalPoint point, Route[] routes)
    {
        RootSum DistanceTo(int focus) => point.DistanceTo(routes[0].Foci.Points[focus]);
        var basis = RootBasis.Of(
            routes.SelectMany(route => route.EndFoci.Select(DistanceTo).Append(route.ExactInner)));
        return At(point, 0, routes, basis, (focus, _) => basis.Express(DistanceTo(focus)));
    }

    /// <summary>A point, if the routes tie there.</summary>
    /// <param name="position">The point.</param>
    /// <param name="levels">The levels of nested roots that the point and the known distances use.</param>
    /// <param name="routes">The routes.</param>
    /// <param name="basis">The roots of the position and of the routes' inner lengths.</param>
    /// <param name="distanceTo">
    /// Given a focus and its squared distance, gives the distance if that needs no new root.
    /// </param>
    public static TiePoint? At(
        ExactVector position, int levels, Route[] routes, RootBasis basis, Func<int, Exact, Exact?> distanceTo)
    {
        var point = new TiePoint(position, levels);
        foreach (int focus in routes.SelectMany(route => route.EndFoci).Distinct())
        {
            ExactVector vector = position - (RationalPoint)routes[0].Foci.Points[focus];
            Exact square = vector.Dot(vector);
            Exact length = square.Sign == 0 ? Exact.Zero : distanceTo(focus, square) ?? square.Root(++point.Levels);
            point.offsets[focus] = new Offset(vector, length);
        }

        Exact CostOf(Route route) =>
            route.EndFoci.Aggregate((Exact)basis.Express(route.ExactInner), (sum, end) => sum + point[end].Length);
        Exact cost = CostOf(routes[0]);
        return routes.Skip(1).All(route => (CostOf(route) - cost).Sign == 0) ? point : null;
    }

    private static Ball Enclose(Exact value, int bits)
    {
        Dyadic near = value.Approximate(bits);
        return new Ball(near, near.Abs().Shift(1 - bits));
    }

    /// <summary>A point that was found with a root may still be a simple fraction.</summary>
    private RationalPoint? Fraction()
    {
        DyadicPoint near = Position.ToDyadic(2 * FractionBits);
        RationalPoint guess = SimplestFraction.Near(near, Math.ScaleB(1, -FractionBits));
        return Position - guess is { X.Sign: 0, Y.Sign: 0 } ? guess : null;
    }
}
