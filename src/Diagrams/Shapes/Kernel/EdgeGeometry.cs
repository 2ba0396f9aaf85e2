namespace ExactVoronoi.Shapes;

/// <summary>
/// The directed Voronoi edge between the cells of two features. It is an input segment between its own two sides, a
/// secondary edge (see <see cref="Feature.Next"/>), a parabola between a node and a side, or a straight bisector.
/// </summary>
internal readonly record struct EdgeGeometry(Feature Left, Feature Right)
{
    public bool IsSegment => Left is Side side && side.Twin == Right;

    /// <summary>Whether it is a secondary edge that runs away from its node.</summary>
    public bool IsOutward => Left.Next == Right;

    /// <summary>Whether it is a secondary edge that runs to its node.</summary>
    public bool IsInward => Right.Next == Left;

    /// <summary>1 if the edge turns left, -1 if it turns right, and 0 if it is straight.</summary>
    public int Bend => Left is Node == Right is Node || IsOutward || IsInward ? 0 : Left is Node ? 1 : -1;

    /// <summary>
    /// A direction in which the edge always advances. Along a bisector, the nearest point of the right feature moves
    /// toward its next feature, and that of the left one toward its previous one.
    /// </summary>
    public RationalDirection MonotoneDirection =>
        IsOutward ? new RationalDirection(Secondary(Left).Side.Line, isAcross: true)
        : IsInward ? new RationalDirection(Secondary(Right).Side.Twin.Line, isAcross: true)
        : IsSegment ? new RationalDirection(((Side)Left).Line)
        : Right is Side right ? new RationalDirection(right.Line)
        : Left is Side left ? new RationalDirection(left.Twin.Line)
        : new RationalDirection((Node)Left, (Node)Right);

    /// <summary>The curve, with a function that is negative on the left.</summary>
    public Curve Curve => (Left, Right) switch
    {
        _ when IsOutward => SecondaryLine(Left),
        _ when IsInward => SecondaryLine(Right).Reversed(),
        (Side left, Side right) => IsSegment ? left.Line.Equation : Between(left.Line.Equation, right.Line.Equation),
        (Side side, _) => Parabola.Between(Right.From, side.Line.Equation, focusOnLeft: false),
        (_, Side side) => Parabola.Between(Left.From, side.Line.Equation, focusOnLeft: true),
        _ => Line.Bisector(Left.From, Right.From),
    };

    /// <summary>The side that the secondary edge after a feature is normal to, and the node it starts from.</summary>
    public static (Side Side, Node Node) Secondary(Feature first) =>
        first is Side side ? (side, side.End) : ((Side)first.Next!, (Node)first);

    /// <summary>
    /// The direction at a point of the edge. For a bisector it is the left feature's gradient less the right one's,
    /// turned to the left.
    /// </summary>
    public RealVector DirectionAt(LazyPoint point) => (Left, Right) switch
    {
        _ when IsOutward || IsInward || IsSegment => MonotoneDirection.Exact,
        (Side left, Side right) =>
            (left.Line.Length * right.Line.Direction) - (right.Line.Length * left.Line.Direction),
        (Side side, _) => -GradientGap(Right.From, side.Line, point.Exact).Left,
        (_, Side side) => GradientGap(Left.From, side.Line, point.Exact).Left,
        _ => MonotoneDirection.Exact,
    };

    /// <summary>Whether an edge that follows this one at a point goes on along the same curve.</summary>
    public bool ContinuesAs(EdgeGeometry next, LazyPoint point)
    {
        static bool Alike(Feature a, Feature b) => a == b || (a is Side && (a.Next == b || b.Next == a));
        return Bend == next.Bend && (Bend == 0
            ? DirectionAt(point).Cross(next.DirectionAt(point)).Sign == 0
            : Alike(Left, next.Left) && Alike(Right, next.Right));
    }

    /// <summary>A positive multiple of a node's gradient less a side's, where both are equally far.</summary>
    private static RealVector GradientGap(Point focus, SupportingLine line, HomogeneousPoint point)
    {
        Real square = line.Direction.Dot(line.Direction);
        return (square * point.From(focus)) - (line.Height(point) * line.Direction.Left);
    }

    private static Line SecondaryLine(Feature first)
    {
        (Side side, Node node) = Secondary(first);
        RationalPoint along = (RationalPoint)side.Line.To - side.Line.From;
        return new Line(along, -along.Dot(node.From));
    }

    /// <summary>The points equally far to the left of two lines.</summary>
    private static Curve Between(Line left, Line right)
    {
        Rational ratio = right.Normal.Dot(right.Normal) / left.Normal.Dot(left.Normal);
        if (ratio.TrySqrt(out Rational root))
        {
            return new Line(right.Normal - (root * left.Normal), right.Offset - (root * left.Offset));
        }

        RootSum Term(Rational ofLeft, Rational ofRight) => RootSum.From(ofRight) - RootSum.Root(ratio).Times(ofLeft);
        return new RootLine(
            Term(left.Normal.X, right.Normal.X), Term(left.Normal.Y, right.Normal.Y), Term(left.Offset, right.Offset));
    }
}
