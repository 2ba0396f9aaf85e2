using ExactVoronoi.Spatial;

namespace ExactVoronoi.Arranging;

/// <summary>
/// Finds the faces of an arrangement. It shoots a line across each bounded connected component. Between two consecutive
/// crossings the line stays in one face, which links the component to the other rings of the face around it.
/// </summary>
internal static class FaceFinder
{
    /// <summary>The DCEL, with one region of no sites for each face.</summary>
    public static Dcel ToDcel(ArrangementGraph graph, Window window, CancellationToken token)
    {
        var builder = new DcelBuilder(
            graph.Origin, graph.Next, graph.Leaving.Length, _ => Links(graph, token), graph.Infinity)
        {
            Leaving = graph.Leaving,
        };
        return builder.ToUnlabeledDcel(
            halfEdge => graph.Edges[halfEdge / 2].Outside == halfEdge,
            exteriorIsFace: !window.IsBounded && graph.Infinity == ArrangementGraph.None);
    }

    /// <summary>Pairs of half-edges that lie in one face.</summary>
    private static List<(int, int)> Links(ArrangementGraph graph, CancellationToken token)
    {
        var components = new DisjointSets(graph.Leaving.Length);
        for (int halfEdge = 0; halfEdge < graph.Origin.Length; halfEdge += 2)
        {
            components.Join(graph.Origin[halfEdge], graph.Origin[halfEdge + 1]);
        }

        int ComponentOf(int halfEdge) => components.Find(graph.Origin[halfEdge]);
        int unbounded = graph.Infinity == ArrangementGraph.None ? graph.Infinity : components.Find(graph.Infinity);
        HashSet<int> linked = [unbounded];
        List<(int, int)> links = [];
        foreach (CurveEdges curve in graph.Curves)
        {
            foreach (int edge in curve.Edges.Where(
                edge => edge != ArrangementGraph.None && !linked.Contains(ComponentOf(2 * edge))))
            {
                token.ThrowIfCancellationRequested();
                RayShot shot = RayShot.Across(graph, curve.Carrier, edge);
                int[] ahead = [.. shot.Hits.Select(hit => hit.Ahead)];
                links.AddRange(ahead.Zip(ahead.Skip(1).Select(Dcel.Twin)));
                linked.UnionWith(ahead.Select(ComponentOf));

                // The line leaves each bounded component that it enters. If it meets no other, its ends share a face.
                if (!ahead.Select(ComponentOf).Contains(unbounded))
                {
                    int beside = graph.HalfEdgeBeside(shot.Line);
                    links.Add((ahead[^1], beside == ArrangementGraph.None ? RingNesting.Exterior : beside));
                }
            }
        }

        return links;
    }
}
