namespace ExactVoronoi.Curved;

/// <summary>
/// The fragments of a diagram of routes, with the enclosures of four-focus arcs and the spots that could not be
/// resolved. Additions can be undone, so a failed attempt leaves no trace.
/// </summary>
internal sealed class RouteFragmentBuffer(StrongBox<int> crossingIds) : FragmentBuffer<Route, VertexRecord>(crossingIds)
{
    public List<(DyadicPoint Center, double Size)> Spots { get; } = [];

    /// <summary>Reserves capacity for what so many sites usually give.</summary>
    public void Reserve(int sites)
    {
        (Vertices.Capacity, FirstSlots.Capacity) = (3 * sites, 3 * sites);
        Fragments.Capacity = 8 * sites;
        Enclosures.Capacity = 4 * sites;
        FaceLinks.EnsureCapacity(5 * sites);
    }

    /// <summary>The one object that the buffer keeps for each of some winners.</summary>
    public Route[] Intern(List<Route> winners)
    {
        var kept = new Route[winners.Count];
        for (int i = 0; i < kept.Length; i++)
        {
            kept[i] = Labels[IndexOf(winners[i])];
        }

        return kept;
    }

    public void AddSpot(DyadicPoint center, double size) => Spots.Add((center, size));

    public override void AddVertex(in VertexRecord vertex)
    {
        Route? Kept(Route? route) => route is null ? null : Labels[IndexOf(route)];
        base.AddVertex(vertex with { A = Kept(vertex.A), B = Kept(vertex.B), C = Kept(vertex.C), D = Kept(vertex.D) });
    }

    /// <summary>Adds the fragment between a crossing and the last vertex.</summary>
    public void AddEdgeAtVertex(in BoundaryCrossing<Route> crossing, Frame frame, in Box box, MonotoneKind shape)
    {
        int slot = NextSlot(), id = crossing.Crossing.Id;
        (int from, int to) = crossing.Enters ? (id, slot) : (slot, id);
        Add(from, to, crossing, exit: crossing.Enters ? null : crossing.Crossing, frame, box, shape);
    }

    public void AddArc(
        in BoundaryCrossing<Route> entry, in BoundaryCrossing<Route> exit, RouteCell cell, MonotoneKind shape) =>
        Add(entry.Crossing.Id, exit.Crossing.Id, entry, exit.Crossing, cell.Chart.Frame, cell.Box, shape);

    /// <summary>Adds an arc that runs through one wedge to its apex, and out through another.</summary>
    public void AddArcThroughApex(
        in BoundaryCrossing<Route> entry, in BoundaryCrossing<Route> exit, ArcEnclosure arriving, ArcEnclosure leaving)
    {
        int firstEnclosure = Enclosures.Count;
        if (NeedsEnclosures(entry))
        {
            Enclosures.Add(arriving with { ExitFrame = arriving.Frame, Exit = default });
            Enclosures.Add(leaving with { ExitFrame = exit.Crossing.Frame, Exit = exit.Crossing.Span });
        }

        AddFragment(entry.Crossing.Id, exit.Crossing.Id, entry.Left, entry.Right, entry.Crossing.Wall, firstEnclosure);
    }

    public Checkpoint Save() =>
        new(Fragments.Count, Enclosures.Count, Vertices.Count, SlotCount, FaceLinks.Count, Spots.Count);

    /// <summary>Forgets what was added since a checkpoint.</summary>
    public void Restore(Checkpoint saved)
    {
        CollectionsMarshal.SetCount(Fragments, saved.Fragments);
        CollectionsMarshal.SetCount(Enclosures, saved.Enclosures);
        CollectionsMarshal.SetCount(Vertices, saved.Vertices);
        CollectionsMarshal.SetCount(FirstSlots, saved.Vertices);
        CollectionsMarshal.SetCount(FaceLinks, saved.Links);
        CollectionsMarshal.SetCount(Spots, saved.Spots);
        SlotCount = saved.Slots;
    }

    private static bool NeedsEnclosures(in BoundaryCrossing<Route> crossing) =>
        !crossing.IsWall && !FocalTerms.Of(crossing.Left, crossing.Right!).IsHyperbolic;

    private void Add(
        int from, int to, in BoundaryCrossing<Route> crossing, Crossing<Route>? exit, Frame frame, in Box box,
        MonotoneKind shape)
    {
        int firstEnclosure = Enclosures.Count;
        if (NeedsEnclosures(crossing))
        {
            Enclosures.Add(new ArcEnclosure(frame, box, shape, exit?.Frame, exit?.Span ?? default));
        }

        AddFragment(from, to, crossing.Left, crossing.Right, crossing.Crossing.Wall, firstEnclosure);
    }

    public readonly record struct Checkpoint(
        int Fragments, int Enclosures, int Vertices, int Slots, int Links, int Spots);
}
