using QuikGraph;
using QuikGraph.Algorithms.ConnectedComponents;

namespace ExactVoronoi.Topology;

/// <summary>
/// Finds which rings are holes, and in which face, with no geometry. It is given pairs of rings that lie in one face.
/// Faces and the connected components of the edges form a tree, which this walks from a face at infinity inwards.
/// </summary>
internal static class RingNesting
{
    /// <summary>The ring that stands for the outer boundary of the face around the window.</summary>
    public const int Exterior = -1;

    /// <summary>By ring: the outer ring of its face, which may be itself or <see cref="Exterior"/>.</summary>
    /// <param name="next">By half-edge: its successor.</param>
    /// <param name="ringOf">By half-edge: its ring.</param>
    /// <param name="ringEdges">By ring: one half-edge.</param>
    /// <param name="root">A ring through the vertex at infinity, or else <see cref="Exterior"/>.</param>
    /// <param name="links">Pairs of rings that lie in one face.</param>
    public static int[] OuterRings(
        int[] next, int[] ringOf, List<int> ringEdges, int root, IEnumerable<(int, int)> links)
    {
        var graph = new UndirectedGraph<int, SEdge<int>>();
        graph.AddVerticesAndEdgeRange(links.Where(link => link.Item1 != link.Item2).Distinct().Select(link =>
            new SEdge<int>(link.Item1, link.Item2)));
        var faces = new ConnectedComponentsAlgorithm<int, SEdge<int>>(graph);
        faces.Compute();
        ILookup<int, int> ringsOfFace = faces.Components.ToLookup(entry => entry.Value, entry => entry.Key);

        int[] outer = new int[ringEdges.Count];
        bool[] reached = new bool[ringEdges.Count];
        Stack<int> rings = [];
        void Reach(int ring, int outerRing)
        {
            if (ring != Exterior && !reached[ring])
            {
                (reached[ring], outer[ring]) = (true, outerRing);
                rings.Push(ring);
            }
        }

        void ReachHoles(int outerRing)
        {
            foreach (int hole in faces.Components.TryGetValue(outerRing, out int face) ? ringsOfFace[face] : [])
            {
                Reach(hole, outerRing);
            }
        }

        // A component is entered through its one ring that is a hole. Its other rings are outer rings.
        Reach(root, root);
        ReachHoles(root);
        while (rings.TryPop(out int ring))
        {
            int halfEdge = ringEdges[ring];
            do
            {
                int across = ringOf[halfEdge ^ 1];
                if (!reached[across])
                {
                    Reach(across, across);
                    ReachHoles(across);
                }

                halfEdge = next[halfEdge];
            }
            while (halfEdge != ringEdges[ring]);
        }

        return outer;
    }
}
