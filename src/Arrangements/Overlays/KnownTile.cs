using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Overlays;

/// <summary>A copy of a solved tile, whose candidates are the routes that were found to win in it.</summary>
internal sealed class KnownTile(Tile solved) : Tile(solved.Box)
{
    public override int Weight => solved.Weight;

    protected override void Expand()
    {
        if (solved.Routes is { } winners)
        {
            Routes = [.. winners.Order(Comparer<Route>.Create(Route.Compare))];
        }
        else
        {
            SetHalves(solved.Axis, solved.Position, new KnownTile(solved.Low!), new KnownTile(solved.High!));
        }
    }
}
