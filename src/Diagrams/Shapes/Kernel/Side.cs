using ExactVoronoi.Predicates;

namespace ExactVoronoi.Shapes;

/// <summary>
/// The left side of a directed segment between two nodes. It counts in the half strip on its left, where its distance
/// is linear.
/// </summary>
internal sealed class Side : Feature
{
    /// <summary>Makes both sides of a segment, with two indices in a row.</summary>
    public Side(int index, Node start, Node end, SupportingLine rail, Side? twin = null)
        : base(index, start.From, end.From)
    {
        (Start, End, Rail, Around) = (start, end, rail, this);
        Twin = twin ?? new Side(index + 1, end, start, rail.Reversed, this);
    }

    public Node Start { get; }

    public Node End { get; }

    /// <summary>The line. All parts of a segment that is cut at crossings share it.</summary>
    public SupportingLine Rail { get; }

    public Side Twin { get; }

    /// <summary>The next side counterclockwise of those that start where this one does.</summary>
    public Side Around { get; set; }

    /// <summary>Whether a feature has a point strictly on the left of this side's line.</summary>
    public bool Sees(Feature other) => other is Side side
        ? side.Rail != Rail && side.Rail != Twin.Rail && (Sees(side.Start) || Sees(side.End))
        : Sees((Node)other);

    public bool Sees(Node node) => node != Start && node != End
        && (node.IsCrossing ? Rail.SideOf(node.Station) : Orientation.Of(Rail.From, Rail.To, node.From)) > 0;

    /// <summary>Whether a point is in the closed strip between the normals at the ends.</summary>
    public bool Spans(LazyPoint point)
    {
        var along = new RationalDirection(Rail);
        return along.Compare(point, Start.Station) >= 0 && along.Compare(point, End.Station) <= 0;
    }
}
