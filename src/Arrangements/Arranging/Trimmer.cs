using ExactVoronoi.Carriers;

namespace ExactVoronoi.Arranging;

/// <summary>
/// Uncovers the gaps of tracks that are outside a bounded window. A track passes from inside to outside only at a stop
/// on the outline, and there the order of the spokes tells which is which.
/// </summary>
internal static class Trimmer
{
    public static void Trim(SplitCurve track, Window window)
    {
        (int first, int last) = track.Range;
        int[] gates = [.. Enumerable.Range(first, last - first + 1).Where(stop => WallsAt(track.Stops[stop]).Any())];
        bool inside =
            gates.Length > 0 ? LeadsInside(new OutgoingHalfEdge(track, gates[0], false)) : HasEndInside(track, window);
        for (int gap = 0, gate = 0; gap < track.Covers.Length; gap++)
        {
            if (gate < gates.Length && gates[gate] < gap)
            {
                inside = LeadsInside(new OutgoingHalfEdge(track, gates[gate++], true));
            }

            track.Covers[gap] = inside ? track.Covers[gap] : [];
        }
    }

    private static IEnumerable<OutgoingHalfEdge> WallsAt(ArrangementNode node) =>
        node.Spokes.Where(spoke => spoke.Wall is not null);

    /// <summary>A spoke is on the left of the next wall clockwise, and a wall has the inside on its left.</summary>
    private static bool LeadsInside(OutgoingHalfEdge spoke)
    {
        if (spoke.Wall is not null)
        {
            return true;
        }

        ArrangementNode node = spoke.Track.Stops[spoke.Stop];
        OutgoingHalfEdge[] around = new AngularOrder(node).Counterclockwise([spoke, .. WallsAt(node)]);
        OutgoingHalfEdge before = around[(Array.IndexOf(around, spoke) + around.Length - 1) % around.Length];
        return before.Wall!.IsForward == before.IsForward;
    }

    /// <summary>A track that does not meet the outline is all inside or all outside.</summary>
    private static bool HasEndInside(SplitCurve track, Window window) => track.Stretches[0].Low?.Point switch
    {
        RationalAlgebraicPoint end => window.Contains(end.Value),
        RootAlgebraicPoint end => end.IsInside(window),
        _ => false,
    };
}
