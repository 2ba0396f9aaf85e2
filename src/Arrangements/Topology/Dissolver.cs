using ExactVoronoi.Spatial;

namespace ExactVoronoi.Topology;

/// <summary>
/// Removes the edges that have one region on both sides, and the vertices that are left with no edge.
/// </summary>
internal sealed class Dissolver
{
    private const int None = -1;

    private readonly DcelBuilder old;
    private readonly int[] regionOfHalfEdge;

    // The old faces, shifted by one so that the exterior is 0. Each set is one new face.
    private readonly DisjointSets faces;

    /// <param name="old">The edges, with links that connect the rings of every face.</param>
    /// <param name="regionOfRing">By ring: its new region, or <see cref="Dcel.Outside"/>.</param>
    /// <param name="exterior">A half-edge of the face around the window, if the links do not name that.</param>
    /// <param name="continues">
    /// Whether a half-edge and the next are one edge, now that nothing else meets them. No ring may be all one edge.
    /// </param>
    public Dissolver(DcelBuilder old, int[] regionOfRing, int? exterior = null, Func<int, int, bool>? continues = null)
    {
        this.old = old;
        faces = new DisjointSets(regionOfRing.Length + 1);
        regionOfHalfEdge = Array.ConvertAll(old.RingOf, ring => regionOfRing[ring]);
        faces.Join(exterior is { } outermost ? FaceOf(outermost) : 0, 0);
        int[] successor = new int[old.Next.Length];
        for (int halfEdge = 0; halfEdge < successor.Length; halfEdge++)
        {
            successor[halfEdge] = Stays(halfEdge) ? Successor(halfEdge) : None;
            if (successor[halfEdge] == None)
            {
                faces.Join(FaceOf(halfEdge), FaceOf(Dcel.Twin(halfEdge)));
            }
        }

        List<int> firsts = Chains(successor, continues);
        int[] newHalfEdge = new int[old.Next.Length], newVertex = new int[old.VertexCount];
        for (int i = 0; i < firsts.Count; i++)
        {
            newHalfEdge[firsts[i]] = i;
        }

        bool[] isKept = new bool[old.VertexCount];
        firsts.ForEach(halfEdge => isKept[old.Origin[halfEdge]] = true);
        Vertices = [.. Enumerable.Range(0, old.VertexCount).Where(vertex => isKept[vertex])];
        for (int i = 0; i < Vertices.Length; i++)
        {
            newVertex[Vertices[i]] = i;
        }

        HalfEdges = [.. firsts.Where((_, i) => i % 2 == 0)];
        int[] origin = [.. firsts.Select(halfEdge => newVertex[old.Origin[halfEdge]])];
        int[] next = [.. firsts.Select((_, i) => newHalfEdge[successor[Dcel.Twin(firsts[Dcel.Twin(i)])]])];
        DcelBuilder = new DcelBuilder(origin, next, Vertices.Length, dcelBuilder => Links(dcelBuilder, firsts));
        RegionOfRing = [.. DcelBuilder.RingEdges.Select(halfEdge => regionOfHalfEdge[firsts[halfEdge]])];
    }

    public DcelBuilder DcelBuilder { get; }

    public int[] RegionOfRing { get; }

    /// <summary>By new edge: the old half-edge that it starts with. That is an even one if none were joined.</summary>
    public int[] HalfEdges { get; }

    /// <summary>By new vertex: the old one.</summary>
    public int[] Vertices { get; }

    /// <summary>By new half-edge: the old one that it starts with.</summary>
    private static List<int> Chains(int[] successor, Func<int, int, bool>? continues)
    {
        bool[] goesOn = new bool[successor.Length];
        for (int halfEdge = 0; continues is not null && halfEdge < successor.Length; halfEdge++)
        {
            if (successor[halfEdge] is not None and var next && halfEdge < Dcel.Twin(next)
                && successor[Dcel.Twin(next)] == Dcel.Twin(halfEdge))
            {
                goesOn[halfEdge] = goesOn[Dcel.Twin(next)] = continues(halfEdge, next);
            }
        }

        List<int> firsts = [];
        for (int first = 0; first < successor.Length; first++)
        {
            if (successor[first] == None || goesOn[Dcel.Twin(first)])
            {
                continue;
            }

            int last = first;
            while (goesOn[last])
            {
                last = successor[last];
            }

            if (first < Dcel.Twin(last))
            {
                firsts.Add(first);
                firsts.Add(Dcel.Twin(last));
            }
        }

        return firsts;
    }

    private bool Stays(int halfEdge) => regionOfHalfEdge[halfEdge] != regionOfHalfEdge[Dcel.Twin(halfEdge)];

    private int Successor(int halfEdge)
    {
        int next = old.Next[halfEdge];
        while (!Stays(next))
        {
            next = old.Next[Dcel.Twin(next)];
        }

        return next;
    }

    private int FaceOf(int oldHalfEdge) => faces.Find(old.FaceOf(oldHalfEdge) - RingNesting.Exterior);

    /// <summary>Links each new ring to the first one of its face.</summary>
    private IEnumerable<(int, int)> Links(DcelBuilder dcelBuilder, List<int> firsts)
    {
        Dictionary<int, int> first = new() { [faces.Find(0)] = RingNesting.Exterior };
        foreach (int halfEdge in dcelBuilder.RingEdges.Where(
            halfEdge => !first.TryAdd(FaceOf(firsts[halfEdge]), halfEdge)))
        {
            yield return (halfEdge, first[FaceOf(firsts[halfEdge])]);
        }
    }
}
