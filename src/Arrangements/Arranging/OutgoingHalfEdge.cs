using ExactVoronoi.Carriers;

namespace ExactVoronoi.Arranging;

/// <summary>One of the two ways to leave a stop along a track.</summary>
/// <param name="Track">The track.</param>
/// <param name="Stop">The stop's index.</param>
/// <param name="IsForward">Whether the way is that of the carrier.</param>
internal readonly record struct OutgoingHalfEdge(SplitCurve Track, int Stop, bool IsForward)
{
    public Carrier Carrier => Track.Carrier;

    /// <summary>The index of the gap between stops that it enters.</summary>
    public int Gap => IsForward ? Stop + 1 : Stop;

    public CarrierInterval[] Cover => Track.Covers[Gap];

    /// <summary>The window's wall that it runs along, if any.</summary>
    public CarrierInterval? Wall => Array.Find(Cover, stretch => stretch.Source == CarrierInterval.Wall);
}
