namespace ExactVoronoi.Shapes;

/// <summary>A crossing whose point is known exactly.</summary>
internal sealed record FeatureCrossing(
    int Id, Feature? Before, Feature? After, int Wall, bool BeforeIsLeft, LazyPoint Position)
    : Crossing<Feature>(Id, Before, After, Wall, BeforeIsLeft, Frame.Identity, default, Around(Position))
{
    private static Box Around(LazyPoint point) => new(
        Math.BitDecrement(point.X.Low),
        Math.BitDecrement(point.Y.Low),
        Math.BitIncrement(point.X.High),
        Math.BitIncrement(point.Y.High));
}
