using System.Runtime.InteropServices;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Envelopes;

/// <summary>Makes rings, faces and regions of linked edges.</summary>
internal sealed class Assembler
{
    private readonly EdgeChains chains;
    private readonly int[] ringOf;
    private readonly List<int> ringEdges = [];

    public Assembler(EdgeChains chains, IEnumerable<(int Bank, int Earlier)> links)
    {
        this.chains = chains;
        ringOf = new int[chains.Next.Length];
        TraceRings();
        (Regions, RegionOf) = SortRoutes();

        // By Euler's formula, with the rings counted, this is twice the number of connected parts.
        bool connected = chains.Vertices.Count - chains.Edges.Count + ringEdges.Count == 2;
        int RingAt(int bank) => bank == Run.Exterior ? RingNesting.Exterior : ringOf[chains.HalfEdgeOf(bank)];
        Dcel = Build(connected
            ? [.. Enumerable.Range(0, ringEdges.Count)]
            : RingNesting.OuterRings(chains.Next, ringOf, ringEdges, links.Select(link => (RingAt(link.Bank), RingAt(link.Earlier)))));
    }

    public Dcel Dcel { get; }

    /// <summary>By region: its route.</summary>
    public Route[] Regions { get; }

    /// <summary>By a route's ends: its region.</summary>
    public Dictionary<long, int> RegionOf { get; }

    /// <summary>Sorts items by a key below a bound, keeping their order, and gives where each key starts.</summary>
    private static (int[] Sorted, int[] Starts) Group(List<int> items, Func<int, int> key, int keys)
    {
        int[] starts = new int[keys + 1], sorted = new int[items.Count];
        items.ForEach(item => starts[key(item) + 1]++);
        for (int i = 0; i < keys; i++)
        {
            starts[i + 1] += starts[i];
        }

        int[] filled = [.. starts];
        items.ForEach(item => sorted[filled[key(item)]++] = item);
        return (sorted, starts);
    }

    private Route? RouteOfRing(int ring) =>
        chains.Edges[ringEdges[ring] >> 1] is var edge && (ringEdges[ring] & 1) == 0 ? edge.Left : edge.Right;

    private void TraceRings()
    {
        Array.Fill(ringOf, -1);
        for (int first = 0; first < ringOf.Length; first++)
        {
            if (ringOf[first] < 0)
            {
                for (int halfEdge = first; ringOf[halfEdge] < 0; halfEdge = chains.Next[halfEdge])
                {
                    ringOf[halfEdge] = ringEdges.Count;
                }

                ringEdges.Add(first);
            }
        }
    }

    private (Route[], Dictionary<long, int>) SortRoutes()
    {
        var regionOf = new Dictionary<long, int>(ringEdges.Count);
        List<Route> routes = [];
        for (int ring = 0; ring < ringEdges.Count; ring++)
        {
            if (RouteOfRing(ring) is { } route && regionOf.TryAdd(route.Ends, 0))
            {
                routes.Add(route);
            }
        }

        // The first two stops settle nearly every comparison without a visit to the route.
        long[] keys = [.. routes.Select(route => ((long)route.Sites[0] << 32) | (uint)route.Sites[Math.Min(1, route.Sites.Length - 1)])];
        Span<Route> sorted = CollectionsMarshal.AsSpan(routes);
        keys.AsSpan().Sort(sorted);
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            while (end < keys.Length && keys[end] == keys[start])
            {
                end++;
            }

            sorted[start..end].Sort(Route.Compare);
        }

        for (int region = 0; region < routes.Count; region++)
        {
            regionOf[routes[region].Ends] = region;
        }

        return ([.. routes], regionOf);
    }

    private Dcel Build(int[] outerRing)
    {
        int[] regionOfRing = [.. outerRing.Select((_, ring) => RouteOfRing(ring) is { } route ? RegionOf[route.Ends] : -1)];
        List<int> inside = [.. Enumerable.Range(0, outerRing.Length).Where(ring => regionOfRing[ring] >= 0)];
        List<int> outers = inside.FindAll(ring => outerRing[ring] == ring), holes = inside.FindAll(ring => outerRing[ring] != ring);
        (int[] faces, int[] firstFace) = Group(outers, ring => regionOfRing[ring], Regions.Length);

        int[] faceOfRing = new int[outerRing.Length];
        Array.Fill(faceOfRing, Dcel.Outside);
        for (int face = 0; face < faces.Length; face++)
        {
            faceOfRing[faces[face]] = face;
        }

        holes.ForEach(hole => faceOfRing[hole] = faceOfRing[outerRing[hole]]);
        (int[] rings, int[] firstRing) = Group([.. outers, .. holes], ring => faceOfRing[ring], faces.Length);
        int[] leaving = new int[chains.Vertices.Count];
        for (int halfEdge = chains.Origin.Length - 1; halfEdge >= 0; halfEdge--)
        {
            leaving[chains.Origin[halfEdge]] = halfEdge;
        }

        return new Dcel
        {
            Origin = chains.Origin,
            Next = chains.Next,
            Face = Array.ConvertAll(ringOf, ring => faceOfRing[ring]),
            Leaving = leaving,
            RingEdge = Array.ConvertAll(rings, ring => ringEdges[ring]),
            FirstRing = firstRing,
            Region = Array.ConvertAll(faces, ring => regionOfRing[ring]),
            FirstFace = firstFace,
            Labels = [.. Regions.SelectMany(route => route.Sites)],
            LabelSize = Regions[0].Sites.Length,
        };
    }
}
