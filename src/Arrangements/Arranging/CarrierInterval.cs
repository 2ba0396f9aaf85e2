namespace ExactVoronoi.Arranging;

/// <summary>The part of a carrier that one input curve, or one wall of the window, covers.</summary>
/// <param name="Source">The index of the input curve, or <see cref="Wall"/>.</param>
/// <param name="Low">The end that comes first along the carrier, if there is one.</param>
/// <param name="High">The end that comes last, if there is one.</param>
/// <param name="IsForward">Whether it runs as the carrier does.</param>
internal sealed record CarrierInterval(int Source, ArrangementNode? Low, ArrangementNode? High, bool IsForward)
{
    public const int Wall = -1;
}
