namespace ExactVoronoi.Arranging;

/// <summary>One of the two half-edges that leave a node along a curve, before edges are numbered.</summary>
/// <param name="Curve">The curve.</param>
/// <param name="Stop">The node's index among the curve's stops.</param>
/// <param name="IsForward">Whether it runs as the carrier does.</param>
internal readonly record struct OutgoingHalfEdge(SplitCurve Curve, int Stop, bool IsForward)
{
    public Carrier Carrier => Curve.Carrier;

    /// <summary>The index of the gap between stops that it enters.</summary>
    public int Gap => IsForward ? Stop + 1 : Stop;

    public CarrierInterval[] Cover => Curve.Covers[Gap];

    /// <summary>The window's wall that it runs along, if any.</summary>
    public CarrierInterval? Wall => Array.Find(Cover, interval => interval.Source == CarrierInterval.Wall);
}
