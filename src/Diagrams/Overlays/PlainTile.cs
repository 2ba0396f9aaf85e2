using ExactVoronoi.Curved;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Overlays;

/// <summary>A tile with a single route, whose diagram therefore consists of the walls alone.</summary>
internal sealed class PlainTile(Box box) : Tile<Route>(box)
{
    public static FocusSet Foci { get; } = new([default]);

    public override int Weight => 1;

    public override void Recut() => Expand();

    protected override void Expand() => Labels = [new Route(Foci, [0], open: true, 0)];
}
