namespace ExactVoronoi.Arranging;

/// <summary>
/// Orders the half-edges around a node from its contacts alone, so that tangency of any order needs no curvature. Two
/// half-edges that are less than a half turn apart are ordered by the side of one on which the other lies.
/// </summary>
internal sealed class AngularOrder
{
    private readonly Dictionary<(Carrier, Carrier), Contact> contacts = [];

    public AngularOrder(ArrangementNode node)
    {
        foreach (Contact contact in node.Contacts)
        {
            contacts[(contact.First, contact.Second)] = contact;
        }
    }

    public OutgoingHalfEdge[] Counterclockwise(IReadOnlyList<OutgoingHalfEdge> outgoing)
    {
        Carrier reference = outgoing[0].Carrier;
        return [.. outgoing.OrderBy(halfEdge => Sector(halfEdge, reference))
            .ThenBy(halfEdge => halfEdge, Comparer<OutgoingHalfEdge>.Create(Turn))];
    }

    private Contact ContactOf(Carrier a, Carrier b) => contacts.GetValueOrDefault((a, b)) ?? contacts[(b, a)];

    /// <summary>0 along the reference's tangent, 1 to its left, 2 against it and 3 to its right.</summary>
    private int Sector(OutgoingHalfEdge halfEdge, Carrier reference)
    {
        Contact? contact = halfEdge.Carrier == reference ? null : ContactOf(halfEdge.Carrier, reference);
        return contact is { Alignment: 0 } ? 2 + contact.SideOf(halfEdge.Carrier, halfEdge.IsForward)
            : (contact is null || contact.Alignment > 0) == halfEdge.IsForward ? 0
            : 2;
    }

    /// <summary>Negative if the second half-edge is on the left of the first.</summary>
    private int Turn(OutgoingHalfEdge a, OutgoingHalfEdge b) =>
        a == b ? 0 : ContactOf(a.Carrier, b.Carrier).SideOf(b.Carrier, b.IsForward) * (a.IsForward ? 1 : -1);
}
