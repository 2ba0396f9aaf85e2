namespace ExactVoronoi.Arranging;

/// <summary>
/// A point where carriers intersect or an input curve ends, while an arrangement is built. Nodes that prove to be one
/// point are merged, and their <see cref="Root"/> stands for them.
/// </summary>
internal sealed class ArrangementNode(AlgebraicPoint point, Contact? contact = null)
{
    private ArrangementNode? parent;

    public AlgebraicPoint Point => point;

    public ArrangementNode Root => parent is null ? this : parent = parent.Root;

    /// <summary>Of a root: one contact for each two carriers that pass it.</summary>
    public List<Contact> Contacts { get; } = contact is null ? [] : [contact];

    /// <summary>Of a root: the half-edges that leave it, on curves whose intervals reach or surround it.</summary>
    public List<OutgoingHalfEdge> Outgoing { get; } = [];

    /// <summary>Of a root: its vertex in the DCEL, or -1.</summary>
    public int Vertex { get; set; } = -1;

    /// <summary>The simpler kind of point stays the root. Otherwise the larger group's does.</summary>
    public static void Merge(ArrangementNode a, ArrangementNode b)
    {
        (a, b) = (a.Root, b.Root);
        if (a != b)
        {
            bool swap = a.Point.Simplicity == b.Point.Simplicity
                ? b.Contacts.Count > a.Contacts.Count
                : b.Point.Simplicity > a.Point.Simplicity;
            (a, b) = swap ? (b, a) : (a, b);
            b.parent = a;
            a.Contacts.AddRange(b.Contacts);
        }
    }
}
