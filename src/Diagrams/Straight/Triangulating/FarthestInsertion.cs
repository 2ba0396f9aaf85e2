namespace ExactVoronoi.Straight;

/// <summary>
/// The farthest-site triangulation of a convex polygon, by Chew's method. The corners are removed in a pseudo-random
/// order and reinserted in reverse, each beside the neighbors it had. No point location is needed, and the expected
/// number of flips is linear.
/// </summary>
internal static class FarthestInsertion
{
    /// <summary>Triangulates three or more corners of a hull, given counterclockwise.</summary>
    public static Mesh Triangulate(Point[] points, int[] hull, CancellationToken token)
    {
        int count = hull.Length;
        int[] order = new int[count], before = new int[count], after = new int[count];
        for (int i = 0; i < count; i++)
        {
            int other = QuaternaryInsertion.PseudoRandom(i, i + 1);
            (order[i], order[other]) = (order[other], i);
            (before[i], after[i]) = ((i + count - 1) % count, (i + 1) % count);
        }

        for (int i = count - 1; i >= 3; i--)
        {
            (after[before[order[i]]], before[after[order[i]]]) = (after[order[i]], before[order[i]]);
        }

        (int a, int b, int c) = (order[0], after[order[0]], before[order[0]]);
        var mesh = new Mesh(points.Length, count, (hull[a], hull[b], hull[c]));
        var inserter = new Inserter<FarthestTraits>(mesh, new(points));

        // By corner: the half-edge that arrives from the next corner, with the ghost on its left.
        int[] outside = new int[count];
        (outside[a], outside[b], outside[c]) = (1, 3, 5);
        foreach (int corner in order.AsSpan(3))
        {
            token.ThrowIfCancellationRequested();

            // The split adds the edges from the new corner to the next one and to the one before, in this order.
            int toNext = mesh.HalfEdgeCount;
            inserter.InsertAt(outside[before[corner]], hull[corner]);
            (outside[corner], outside[before[corner]]) = (toNext ^ 1, toNext + 2);
        }

        return mesh;
    }
}
