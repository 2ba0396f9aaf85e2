using System.Runtime.InteropServices;
using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Envelopes;

/// <summary>The ties of three routes that are vertices in a box, each listed once however often it is found.</summary>
internal sealed class TileVertices
{
    private readonly List<Found> found = [];
    private Route[] routes = [];
    private Box box;

    public ReadOnlySpan<Found> All => CollectionsMarshal.AsSpan(found);

    public void Start(Route[] candidates, in Box within)
    {
        (routes, box) = (candidates, within);
        found.Clear();
    }

    /// <summary>Adds a tie of three routes if it is a new vertex in the box, and fails if that is uncertain.</summary>
    public bool TryAdd(in TripleTie tie, int i, int j, int k)
    {
        Box place = tie.Place;
        if (!place.IsInside(box))
        {
            return !place.Meets(box);
        }

        foreach (ref readonly Found known in All)
        {
            if (known.Triple == (i, j, k) && place.Meets(known.Tie.Place))
            {
                return place.IsInside(known.Tie.Isolation) || known.Tie.Place.IsInside(tie.Isolation);
            }
        }

        (int fourth, bool certain) = (-1, true);
        for (int other = 0; other < routes.Length; other++)
        {
            int order = other == i || other == j || other == k ? 1 : tie.Compare(routes[other]);
            if (order < 0)
            {
                return true;
            }

            (certain, fourth) = order > 0 ? (certain, fourth) : (fourth < 0, other);
        }

        // The labels go around a vertex in the order of their gradients. Of four, the first three report it.
        (int b, int c) = tie.IsCounterclockwise ? (j, k) : (k, j);
        Found? vertex = !certain ? null
            : fourth < 0 ? new(i, b, c, -1, (i, j, k), tie)
            : AreOpposite(b, fourth, i, c) ? new(i, b, c, fourth, (i, j, k), tie)
            : AreOpposite(c, fourth, i, b) ? new(b, c, i, fourth, (i, j, k), tie)
            : AreOpposite(i, fourth, b, c) ? new(c, i, b, fourth, (i, j, k), tie)
            : null;
        if (vertex is not null && (fourth < 0 || fourth > k))
        {
            found.Add(vertex.Value);
        }

        return vertex is not null;
    }

    private bool AreOpposite(int a, int b, int c, int d) =>
        Relations.SumsAreEqual(routes[a], routes[b], routes[c], routes[d]);

    /// <summary>A vertex: its three or four routes counterclockwise, and the first three with their tie.</summary>
    public readonly record struct Found(int A, int B, int C, int D, (int, int, int) Triple, TripleTie Tie);
}
