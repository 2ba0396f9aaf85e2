namespace ExactVoronoi.Curved;

/// <summary>
/// A node of a binary space partition. Its cell is the points on one side of each of its ancestors' lines. It is cut by
/// a line of its own, or else is a leaf.
/// </summary>
internal sealed class PartitionNode(PartitionNode? parent, bool isLeft) : IConvexDomain
{
    private readonly PartitionNode? parent = parent;
    private readonly bool isLeft = isLeft;
    private Point from, to;

    public PartitionNode? Left { get; private set; }

    public PartitionNode? Right { get; private set; }

    /// <summary>Null if the cell is cut, or is outside the window.</summary>
    public PartitionLeaf? Leaf { get; set; }

    public void Cut(Point start, Point end)
    {
        (from, to) = (start, end);
        (Left, Right) = (new PartitionNode(this, isLeft: true), new PartitionNode(this, isLeft: false));
    }

    public int Side(in Box box)
    {
        CenteredBox centered = CenteredBox.Covering(box);
        int side = 1;
        for (PartitionNode node = this; node.parent is { } cut; node = cut)
        {
            int own = cut.SideOf(centered) * (node.isLeft ? 1 : -1);
            if (own < 0)
            {
                return -1;
            }

            side = Math.Min(side, own);
        }

        return side;
    }

    /// <summary>A leaf whose closed cell holds a point.</summary>
    public PartitionLeaf? Locate(RationalPoint point)
    {
        CenteredBox near = CenteredBox.Covering(point.X.ToInterval(), point.Y.ToInterval());
        PartitionNode node = this;
        while (node.Left is not null)
        {
            int side = node.SideOf(near);
            side = side != 0 ? side : ((RationalPoint)node.to - node.from).Cross(point - node.from).Sign;
            node = side >= 0 ? node.Left : node.Right!;
        }

        return node.Leaf;
    }

    /// <summary>A leaf whose cell holds a point or is within rounding of it.</summary>
    public PartitionLeaf? Near(Point point)
    {
        PartitionNode node = this;
        while (node.Left is not null)
        {
            node = node.SideOf(CenteredBox.At(point.X, point.Y)) >= 0 ? node.Left : node.Right!;
        }

        return node.Leaf;
    }

    public void ListLeaves(List<PartitionLeaf> leaves)
    {
        Left?.ListLeaves(leaves);
        Right?.ListLeaves(leaves);
        if (Leaf is not null)
        {
            leaves.Add(Leaf);
        }
    }

    /// <summary>
    /// 1 if a box is left of the line, -1 if right of it, and else 0. Each product has three roundings, and their
    /// difference one more.
    /// </summary>
    private int SideOf(in CenteredBox box)
    {
        (double x, double y) = (to.X - from.X, to.Y - from.Y);
        (double first, double second) = (x * (box.Y - from.Y), y * (box.X - from.X));
        double rounding = 4 * Interval.Roundoff * (Math.Abs(first) + Math.Abs(second));
        double margin = (box.MaxChange(Math.Abs(y), Math.Abs(x)) + rounding + Interval.Underflow) * Interval.Up;
        return first - second > margin ? 1 : second - first > margin ? -1 : 0;
    }
}
