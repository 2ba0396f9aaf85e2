using ExactVoronoi.Carriers;

namespace ExactVoronoi.Arranging;

/// <summary>
/// Uncovers the gaps of tracks that are outside a bounded window. A track passes from inside to outside only at a stop
/// on the outline, and there the order of the spokes tells which is which.
/// </summary>
internal static class Trimmer
{
    public static void Trim(Track track, Window window)
    {
        (int first, int last) = track.Range;
        int[] gates = [.. Enumerable.Range(first, last - first + 1).Where(stop => WallsAt(track.Stops[stop]).Any())];
        bool inside =
            gates.Length > 0 ? LeadsInside(new TrackSpoke(track, gates[0], false)) : HasEndInside(track, window);
        for (int gap = 0, gate = 0; gap < track.Covers.Length; gap++)
        {
            if (gate < gates.Length && gates[gate] < gap)
            {
                inside = LeadsInside(new TrackSpoke(track, gates[gate++], true));
            }

            track.Covers[gap] = inside ? track.Covers[gap] : [];
        }
    }

    private static IEnumerable<TrackSpoke> WallsAt(NetworkNode node) =>
        node.Spokes.Where(spoke => spoke.Wall is not null);

    /// <summary>A spoke is on the left of the next wall clockwise, and a wall has the inside on its left.</summary>
    private static bool LeadsInside(TrackSpoke spoke)
    {
        if (spoke.Wall is not null)
        {
            return true;
        }

        NetworkNode node = spoke.Track.Stops[spoke.Stop];
        TrackSpoke[] around = new Fan(node).Counterclockwise([spoke, .. WallsAt(node)]);
        TrackSpoke before = around[(Array.IndexOf(around, spoke) + around.Length - 1) % around.Length];
        return before.Wall!.IsForward == before.IsForward;
    }

    /// <summary>A track that does not meet the outline is all inside or all outside.</summary>
    private static bool HasEndInside(Track track, Window window) => track.Stretches[0].Low?.Point switch
    {
        RationalLocus end => window.Contains(end.Value),
        RootLocus end => end.IsInside(window),
        _ => false,
    };
}
