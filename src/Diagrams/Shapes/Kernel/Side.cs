namespace ExactVoronoi.Shapes;

/// <summary>
/// The left side of a directed segment between two nodes. It can be nearest only in the half strip on its left, where
/// its distance is linear.
/// </summary>
internal sealed class Side : Feature
{
    /// <summary>Makes both sides of a segment, with two indices in a row.</summary>
    public Side(int index, Node start, Node end, SupportingLine line, Side? twin = null)
        : base(index, start.From, end.From)
    {
        (Start, End, Line, Around) = (start, end, line, this);
        Twin = twin ?? new Side(index + 1, end, start, line.Reversed, this);
    }

    public Node Start { get; }

    public Node End { get; }

    /// <summary>The line. All parts of a segment that is cut at crossings share it.</summary>
    public SupportingLine Line { get; }

    public Side Twin { get; }

    /// <summary>The next side counterclockwise of those that start where this one does.</summary>
    public Side Around { get; set; }

    /// <summary>Whether a feature has a point strictly on the left of this side's line.</summary>
    public bool Sees(Feature other) => other is Side side
        ? side.Line != Line && side.Line != Twin.Line && (Sees(side.Start) || Sees(side.End))
        : Sees((Node)other);

    public bool Sees(Node node) => node != Start && node != End
        && (node.IsCrossing ? Line.SideOf(node.Position) : Orientation.Of(Line.From, Line.To, node.From)) > 0;

    /// <summary>Whether a point is in the closed strip between the normals at the ends.</summary>
    public bool Spans(LazyPoint point)
    {
        var along = new RationalDirection(Line);
        return along.Compare(point, Start.Position) >= 0 && along.Compare(point, End.Position) <= 0;
    }
}
