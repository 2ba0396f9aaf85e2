namespace ExactVoronoi.Topology;

/// <summary>Traversals of a <see cref="Dcel"/> by region.</summary>
internal static class DcelWalks
{
    /// <summary>The region on the left of a half-edge, or <see cref="Dcel.Outside"/>.</summary>
    public static int RegionOf(this Dcel dcel, int halfEdge) =>
        dcel.Face[halfEdge] == Dcel.Outside ? Dcel.Outside : dcel.Region[dcel.Face[halfEdge]];

    /// <summary>One half-edge of each ring of a region.</summary>
    public static ArraySegment<int> RingsOf(this Dcel dcel, int region)
    {
        int first = dcel.FirstRing[dcel.FirstFace[region]];
        return new(dcel.RingEdge, first, dcel.FirstRing[dcel.FirstFace[region + 1]] - first);
    }

    /// <summary>The half-edges that have a region on their left.</summary>
    public static IEnumerable<int> BoundaryOf(this Dcel dcel, int region) => dcel.RingsOf(region).SelectMany(dcel.Ring);
}
