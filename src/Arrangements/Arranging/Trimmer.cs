namespace ExactVoronoi.Arranging;

/// <summary>
/// Removes the parts of a curve that are outside a bounded window. A curve passes from inside to outside only at a node
/// on the outline, and there the angular order of the half-edges tells which side is which.
/// </summary>
internal static class Trimmer
{
    public static void Trim(SplitCurve curve, Window window)
    {
        (int first, int last) = curve.Range;
        int[] onOutline =
            [.. Enumerable.Range(first, last - first + 1).Where(stop => WallsAt(curve.Stops[stop]).Any())];
        bool inside = onOutline.Length > 0
            ? LeadsInside(new OutgoingHalfEdge(curve, onOutline[0], false))
            : HasEndInside(curve, window);
        for (int gap = 0, passed = 0; gap < curve.Covers.Length; gap++)
        {
            if (passed < onOutline.Length && onOutline[passed] < gap)
            {
                inside = LeadsInside(new OutgoingHalfEdge(curve, onOutline[passed++], true));
            }

            curve.Covers[gap] = inside ? curve.Covers[gap] : [];
        }
    }

    private static IEnumerable<OutgoingHalfEdge> WallsAt(ArrangementNode node) =>
        node.Outgoing.Where(halfEdge => halfEdge.Wall is not null);

    /// <summary>A half-edge is left of the next wall clockwise, and a wall has the inside on its left.</summary>
    private static bool LeadsInside(OutgoingHalfEdge halfEdge)
    {
        if (halfEdge.Wall is not null)
        {
            return true;
        }

        ArrangementNode node = halfEdge.Curve.Stops[halfEdge.Stop];
        OutgoingHalfEdge[] around = new AngularOrder(node).Counterclockwise([halfEdge, .. WallsAt(node)]);
        OutgoingHalfEdge before = around[(Array.IndexOf(around, halfEdge) + around.Length - 1) % around.Length];
        return before.Wall!.IsForward == before.IsForward;
    }

    /// <summary>A curve that does not meet the outline is all inside or all outside.</summary>
    private static bool HasEndInside(SplitCurve curve, Window window) => curve.Intervals[0].Low?.Point switch
    {
        RationalAlgebraicPoint end => window.Contains(end.Value),
        RootAlgebraicPoint end => end.IsInside(window),
        _ => false,
    };
}
