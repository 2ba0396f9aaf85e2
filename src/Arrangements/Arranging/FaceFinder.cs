using ExactVoronoi.Topology;
using QuikGraph.Collections;

namespace ExactVoronoi.Arranging;

/// <summary>
/// Groups a network's rings into faces. A line across a connected component finds the ring that faces away from it,
/// and joins that to the other rings of the face around it.
/// </summary>
internal sealed class FaceFinder
{
    // Stands for the face that reaches infinity all around, where no edge does.
    private const int Far = -1;

    private readonly ArrangementGraph network;
    private readonly int[] ringOf;
    private readonly List<int> starts = [];
    private readonly ForestDisjointSet<int> components = new(), faces = new();

    // By component: its ring that is a hole of the face around it.
    private readonly Dictionary<int, int> holes = [];
    private readonly int? unbounded;

    public FaceFinder(ArrangementGraph network, CancellationToken token)
    {
        (this.network, ringOf) = (network, new int[network.Next.Length]);
        FindRings();
        unbounded = network.Tails is [var tail, ..] ? ComponentOf(tail.HalfEdge) : null;
        foreach (CurveEdges lane in network.Lanes)
        {
            foreach (int edge in lane.Edges.Where(edge => edge != ArrangementGraph.None))
            {
                if (ComponentOf(2 * edge) is var component && component != unbounded && !holes.ContainsKey(component))
                {
                    token.ThrowIfCancellationRequested();
                    Join(RayShot.Across(network, lane.Carrier, edge));
                }
            }
        }
    }

    /// <summary>The DCEL, with one region of no sites for each face.</summary>
    public Dcel ToDcel(Window window)
    {
        HashSet<int> inner = [.. holes.Values];
        IEnumerable<int> rings = Enumerable.Range(0, starts.Count)
            .Where(ring => network.Edges[starts[ring] / 2].Outside != starts[ring]);
        bool surrounded = !window.IsBounded && unbounded is null;
        int[][] groups =
        [
            .. (surrounded ? rings.Prepend(Far) : rings).GroupBy(faces.FindSet)
                .Select(face => face.Where(ring => ring != Far).OrderBy(inner.Contains).ToArray()),
        ];
        int[] faceOfRing = [.. starts.Select(_ => Dcel.Outside)], firstRing = new int[groups.Length + 1];
        for (int face = 0; face < groups.Length; face++)
        {
            firstRing[face + 1] = firstRing[face] + groups[face].Length;
            Array.ForEach(groups[face], ring => faceOfRing[ring] = face);
        }

        return new Dcel
        {
            Origin = network.Origin,
            Next = network.Next,
            Face = Array.ConvertAll(ringOf, ring => faceOfRing[ring]),
            Leaving = network.Leaving,
            RingEdge = [.. groups.SelectMany(face => face, (_, ring) => starts[ring])],
            FirstRing = firstRing,
            Region = [.. Enumerable.Range(0, groups.Length)],
            FirstFace = [.. Enumerable.Range(0, groups.Length + 1)],
            Labels = [],
            LabelSize = 0,
            Infinity = network.Infinity,
            Surrounding = surrounded ? 0 : ArrangementGraph.None,
        };
    }

    private int ComponentOf(int halfEdge) => components.FindSet(ringOf[halfEdge]);

    private void FindRings()
    {
        Array.Fill(ringOf, ArrangementGraph.None);
        faces.MakeSet(Far);
        for (int start = 0; start < ringOf.Length; start++)
        {
            if (ringOf[start] == ArrangementGraph.None)
            {
                for (int halfEdge = start; ringOf[halfEdge] == ArrangementGraph.None; halfEdge = network.Next[halfEdge])
                {
                    ringOf[halfEdge] = starts.Count;
                }

                components.MakeSet(starts.Count);
                faces.MakeSet(starts.Count);
                starts.Add(start);
            }
        }

        for (int halfEdge = 0; halfEdge < ringOf.Length; halfEdge += 2)
        {
            components.Union(ringOf[halfEdge], ringOf[halfEdge + 1]);
        }
    }

    private void Join(RayShot sounding)
    {
        int? behind = null;
        foreach ((_, int ahead) in sounding.Hits)
        {
            faces.Union(behind ?? ringOf[ahead ^ 1], ringOf[ahead ^ 1]);
            behind = ringOf[ahead];
            if (ComponentOf(ahead) != unbounded)
            {
                holes[ComponentOf(ahead)] = ringOf[ahead];
            }
        }

        // Every bounded component that the line enters it also leaves, so only an unbounded one parts its two ends.
        if (!sounding.Hits.Exists(hit => ComponentOf(hit.Ahead) == unbounded))
        {
            int beside = network.HalfEdgeBeside(sounding.Line);
            faces.Union(behind!.Value, beside == ArrangementGraph.None ? Far : ringOf[beside]);
        }
    }
}
