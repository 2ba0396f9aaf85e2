namespace ExactVoronoi;

/// <summary>Which tours are allowed. <see cref="Curved.Route.ExactCost"/> defines their Euclidean cost.</summary>
/// <param name="Stops">The number of stops, which are all different sites.</param>
/// <param name="Classes">The classes, if a tour visits one site of each.</param>
/// <param name="HasFixedOrder">Whether it visits them in their order.</param>
/// <param name="IsOpen">Whether it ends at its last stop, with no way back.</param>
internal sealed record TourRule(int Stops, SiteClasses? Classes, bool HasFixedOrder, bool IsOpen)
    : LabelRule(Stops, Classes, HasFixedOrder)
{
    public const int MaxStops = 8;
}
