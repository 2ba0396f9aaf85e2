namespace ExactVoronoi.Shapes;

/// <summary>A rational direction, which orders the points of a line or an edge.</summary>
internal readonly struct RationalDirection
{
    private readonly Interval x, y;
    private readonly SupportingLine? line;
    private readonly bool isAcross;
    private readonly Feature? left, right;

    /// <summary>Along a line, or else to its left.</summary>
    public RationalDirection(SupportingLine line, bool isAcross = false) =>
        (this.line, this.isAcross, x, y) = (line, isAcross, isAcross ? -line.Y : line.X, isAcross ? line.X : line.Y);

    /// <summary>Along the bisector of two nodes.</summary>
    public RationalDirection(Node left, Node right) => (this.left, this.right, x, y) =
        (left, right, Interval.Rounded(left.From.Y - right.From.Y), Interval.Rounded(right.From.X - left.From.X));

    public RealVector Exact => line is null ? RealVector.Between(left!.From, right!.From).Left
        : isAcross ? line.Direction.Left
        : line.Direction;

    /// <summary>1 if the first point is ahead of the second, -1 if it is behind, and else 0.</summary>
    public int Compare(LazyPoint a, LazyPoint b) =>
        Progress(a.X - b.X, a.Y - b.Y).Sign is not 0 and var sign ? sign
        : a == b ? 0
        : Exact.Dot(a.Exact.From(b.Exact)).Sign;

    /// <summary>A linear function that rises in this direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Progress(Interval atX, Interval atY) => (x * atX) + (y * atY);
}
