using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Shapes;

/// <summary>A crossing whose point is known exactly.</summary>
internal sealed record FeatureCrossing : Crossing<Feature>
{
    public FeatureCrossing(int id, Feature before, Feature after, int wall, bool beforeIsLeft, LazyPoint position)
        : base(id, before, after, wall, beforeIsLeft, Frame.Identity, default, Around(position)) => Position = position;

    public LazyPoint Position { get; }

    private static Box Around(LazyPoint point) => new(
        Math.BitDecrement(point.X.Low),
        Math.BitDecrement(point.Y.Low),
        Math.BitIncrement(point.X.High),
        Math.BitIncrement(point.Y.High));
}
