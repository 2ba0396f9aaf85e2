using ExactVoronoi.Topology;

namespace ExactVoronoi.Overlays;

/// <summary>
/// Removes the edges that have one region on both sides, and the vertices that are left with no edge.
/// </summary>
internal sealed class Eraser
{
    private readonly Wiring old;

    // A forest over the old faces, shifted by one to make room for the exterior. Each tree is one new face.
    private readonly int[] parent;

    /// <param name="old">The edges, wired with all links.</param>
    /// <param name="regionOfRing">By ring: its new region, or <see cref="Dcel.Outside"/>.</param>
    public Eraser(Wiring old, int[] regionOfRing)
    {
        (this.old, parent) = (old, [.. Enumerable.Range(0, regionOfRing.Length + 1)]);
        int RegionOf(int halfEdge) => regionOfRing[old.RingOf[halfEdge]];
        int[] newHalfEdge = new int[old.Next.Length];
        List<int> kept = [];
        for (int halfEdge = 0; halfEdge < newHalfEdge.Length; halfEdge++)
        {
            bool stays = RegionOf(halfEdge) != RegionOf(Dcel.Twin(halfEdge));
            newHalfEdge[halfEdge] = stays ? kept.Count : -1;
            if (stays)
            {
                kept.Add(halfEdge);
            }
            else
            {
                parent[FaceOf(halfEdge)] = FaceOf(Dcel.Twin(halfEdge));
            }
        }

        int Successor(int halfEdge)
        {
            int next = old.Next[halfEdge];
            while (newHalfEdge[next] < 0)
            {
                next = old.Next[Dcel.Twin(next)];
            }

            return newHalfEdge[next];
        }

        Edges = [.. kept.Where(halfEdge => halfEdge % 2 == 0).Select(halfEdge => halfEdge / 2)];
        Vertices = [.. kept.Select(halfEdge => old.Origin[halfEdge]).Distinct().Order()];
        int[] origin = [.. kept.Select(halfEdge => Array.BinarySearch(Vertices, old.Origin[halfEdge]))];
        Wiring = new Wiring(origin, [.. kept.Select(Successor)], Vertices.Length, wiring => Links(wiring, kept));
        RegionOfRing = [.. Wiring.RingEdges.Select(halfEdge => RegionOf(kept[halfEdge]))];
    }

    public Wiring Wiring { get; }

    public int[] RegionOfRing { get; }

    /// <summary>By new edge: the old one.</summary>
    public int[] Edges { get; }

    /// <summary>By new vertex: the old one.</summary>
    public int[] Vertices { get; }

    private int FaceOf(int oldHalfEdge) => Root(old.FaceOf(oldHalfEdge) - RingNesting.Exterior);

    private int Root(int face)
    {
        while (parent[face] != face)
        {
            face = parent[face] = parent[parent[face]];
        }

        return face;
    }

    private IEnumerable<(int, int)> Links(Wiring wiring, List<int> kept)
    {
        Dictionary<int, int> first = new() { [Root(0)] = RingNesting.Exterior };
        foreach (int halfEdge in wiring.RingEdges.Where(halfEdge => !first.TryAdd(FaceOf(kept[halfEdge]), halfEdge)))
        {
            yield return (halfEdge, first[FaceOf(kept[halfEdge])]);
        }
    }
}
