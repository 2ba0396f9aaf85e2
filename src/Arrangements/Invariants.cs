using System.Diagnostics.CodeAnalysis;
using QuikGraph.Algorithms.ConnectedComponents;

namespace ExactVoronoi;

/// <summary>
/// Checks that a DCEL is a plane subdivision of its window. Each step relies only on what the steps before it have
/// shown, so that a damaged DCEL gives a message and never a wild index or an endless walk.
/// </summary>
internal static class Invariants
{
    public static void Check(Diagram diagram)
    {
        Dcel dcel = diagram.Dcel;
        CheckInfinity(dcel, diagram.Window);
        CheckTables(dcel, diagram.Sites.Count);
        CheckSuccessors(dcel);
        CheckFans(dcel);
        CheckRings(dcel);

        // An arrangement has no labels, and its edges may have one face on both sides.
        if (dcel.LabelSize > 0)
        {
            CheckSides(dcel);
            CheckLabels(dcel);
        }

        CheckComponents(diagram);
        if (!diagram.IsPartial)
        {
            OutlineInvariant.Check(diagram);
        }
    }

    [DoesNotReturn]
    public static void Fail(string cause) => throw new InvalidOperationException($"The diagram is broken: {cause}.");

    /// <summary>The whole plane has edges that meet at infinity, or a face around all edges, or no edge.</summary>
    private static void CheckInfinity(Dcel dcel, Window window)
    {
        bool bare = dcel.EdgeCount == 0;
        bool surrounded = dcel.Surrounding >= 0;
        if (dcel.Infinity >= 0 != (!window.IsBounded && !bare && !surrounded) || dcel.Infinity >= dcel.VertexCount
            || (surrounded && window.IsBounded) || dcel.Surrounding >= dcel.FaceCount
            || (bare && !window.IsBounded && dcel.FaceCount != 1))
        {
            Fail("what it has at infinity does not fit its window");
        }
    }

    private static void CheckTables(Dcel dcel, int siteCount)
    {
        int halfEdges = 2 * dcel.EdgeCount;
        CheckTable([.. dcel.Origin.Take(halfEdges)], nameof(dcel.Origin), halfEdges, 0, dcel.VertexCount);
        CheckTable([.. dcel.Next.Take(halfEdges)], nameof(dcel.Next), halfEdges, 0, halfEdges);
        CheckTable(dcel.Face, nameof(dcel.Face), halfEdges, Dcel.Outside, dcel.FaceCount);
        CheckTable(dcel.Leaving, nameof(dcel.Leaving), dcel.VertexCount, 0, halfEdges);
        CheckTable(dcel.RingEdge, nameof(dcel.RingEdge), dcel.RingEdge.Length, 0, halfEdges);
        CheckOffsets(
            dcel.FirstRing, nameof(dcel.FirstRing), dcel.FaceCount, dcel.RingEdge.Length, Math.Min(halfEdges, 1));
        CheckOffsets(dcel.FirstFace, nameof(dcel.FirstFace), dcel.RegionCount, dcel.FaceCount, leastStep: 0);
        CheckTable(dcel.Region, nameof(dcel.Region), dcel.FaceCount, 0, dcel.RegionCount);
        CheckTable(dcel.Labels, nameof(dcel.Labels), dcel.RegionCount * dcel.LabelSize, 0, siteCount);
    }

    private static void CheckTable(int[] table, string name, int length, int least, int end)
    {
        if (table.Length != length)
        {
            Fail($"{name} has {table.Length} entries instead of {length}");
        }

        if (Array.FindIndex(table, entry => entry < least || entry >= end) is >= 0 and var index)
        {
            Fail($"{name}[{index}] is {table[index]}, which is out of range");
        }
    }

    private static void CheckOffsets(int[] offsets, string name, int count, int total, int leastStep)
    {
        if (offsets.Length != count + 1 || offsets[0] != 0 || offsets[^1] != total
            || Enumerable.Range(0, count).Any(i => offsets[i + 1] - offsets[i] < leastStep))
        {
            Fail($"{name} does not rise from 0 to {total} in {count} steps");
        }
    }

    private static void CheckSuccessors(Dcel dcel)
    {
        bool[] hasPredecessor = new bool[dcel.HalfEdgeCount];
        for (int halfEdge = 0; halfEdge < dcel.HalfEdgeCount; halfEdge++)
        {
            int next = dcel.Next[halfEdge];
            string? fault = hasPredecessor[next] ? "also follows another, so Next is no permutation"
                : dcel.Origin[next] != dcel.Origin[Dcel.Twin(halfEdge)] ? "does not start where that ends"
                : dcel.Face[next] != dcel.Face[halfEdge] ? "has another face"
                : null;
            if (fault is not null)
            {
                Fail($"half-edge {next} follows half-edge {halfEdge} but {fault}");
            }

            hasPredecessor[next] = true;
        }
    }

    private static void CheckFans(Dcel dcel)
    {
        int[] degrees = new int[dcel.VertexCount];
        foreach (int vertex in dcel.Origin.AsSpan(0, dcel.HalfEdgeCount))
        {
            degrees[vertex]++;
        }

        for (int vertex = 0; vertex < degrees.Length; vertex++)
        {
            if (dcel.Origin[dcel.Leaving[vertex]] != vertex)
            {
                Fail($"half-edge {dcel.Leaving[vertex]} does not leave vertex {vertex}");
            }

            if (dcel.Fan(vertex).Count() != degrees[vertex])
            {
                Fail($"the edges at vertex {vertex} form more than one fan");
            }
        }
    }

    private static void CheckRings(Dcel dcel)
    {
        bool[] listed = Array.ConvertAll(dcel.Face, face => face == Dcel.Outside);
        for (int face = 0; face < dcel.FaceCount; face++)
        {
            if (face < dcel.FirstFace[dcel.Region[face]] || face >= dcel.FirstFace[dcel.Region[face] + 1])
            {
                Fail($"face {face} is not among the faces of its region {dcel.Region[face]}");
            }

            foreach (int first in dcel.RingEdge.AsSpan(dcel.FirstRing[face]..dcel.FirstRing[face + 1]))
            {
                if (dcel.Face[first] != face || listed[first])
                {
                    string fault = dcel.Face[first] != face ? "which bounds another face" : "twice";
                    Fail($"face {face} lists the ring of half-edge {first}, {fault}");
                }

                foreach (int halfEdge in dcel.Ring(first))
                {
                    listed[halfEdge] = true;
                }
            }
        }

        if (Array.IndexOf(listed, false) is >= 0 and var missed)
        {
            Fail($"face {dcel.Face[missed]} does not list the ring of half-edge {missed}");
        }
    }

    private static void CheckSides(Dcel dcel)
    {
        for (int edge = 0; edge < dcel.EdgeCount; edge++)
        {
            if (dcel.RegionOf(2 * edge) == dcel.RegionOf((2 * edge) + 1))
            {
                Fail($"edge {edge} has the same region on both sides");
            }
        }
    }

    private static void CheckLabels(Dcel dcel)
    {
        for (int region = 1; region < dcel.RegionCount; region++)
        {
            if (dcel.LabelOf(region - 1).AsSpan().SequenceCompareTo(dcel.LabelOf(region)) >= 0)
            {
                Fail($"the labels of regions {region - 1} and {region} are equal or out of order");
            }
        }
    }

    /// <summary>
    /// A connected graph is plane exactly when V - E + cycles = 2. One of its cycles faces away from it: a hole of the
    /// face around it, or a stretch of the outline. Together, that is Euler's V - E + F = 1 + components.
    /// </summary>
    private static void CheckComponents(Diagram diagram)
    {
        Dcel dcel = diagram.Dcel;
        var search = new ConnectedComponentsAlgorithm<Vertex, Edge>(diagram.EdgeGraph);
        search.Compute();
        int ComponentOf(int halfEdge) => search.Components[new Vertex(diagram, dcel.Origin[halfEdge])];

        int[] outside = [.. OutsideCycles(dcel)];
        int sum = dcel.VertexCount - dcel.EdgeCount + dcel.RingEdge.Length + outside.Length;
        if (sum != 2 * search.ComponentCount)
        {
            Fail($"Euler's formula fails: vertices - edges + rings is {sum} for {search.ComponentCount} components");
        }

        HashSet<int> surrounded = [];
        for (int face = 0; face < dcel.FaceCount; face++)
        {
            (int first, bool hasOuter) = (dcel.FirstRing[face], face != dcel.Surrounding);
            for (int hole = hasOuter ? first + 1 : first; hole < dcel.FirstRing[face + 1]; hole++)
            {
                int component = ComponentOf(dcel.RingEdge[hole]);
                if ((hasOuter && component == ComponentOf(dcel.RingEdge[first])) || !surrounded.Add(component))
                {
                    Fail($"a hole of face {face} is connected to its outer ring or to another hole");
                }
            }
        }

        surrounded.UnionWith((dcel.Infinity >= 0 ? [dcel.Leaving[dcel.Infinity]] : outside).Select(ComponentOf));
        if (surrounded.Count != search.ComponentCount)
        {
            Fail("a group of edges is neither a hole of a face nor connected to the outline");
        }
    }

    private static IEnumerable<int> OutsideCycles(Dcel dcel)
    {
        HashSet<int> seen = [];
        for (int halfEdge = 0; halfEdge < dcel.Face.Length; halfEdge++)
        {
            if (dcel.Face[halfEdge] == Dcel.Outside && !seen.Contains(halfEdge))
            {
                seen.UnionWith(dcel.Ring(halfEdge));
                yield return halfEdge;
            }
        }
    }
}
