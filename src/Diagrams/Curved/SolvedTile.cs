namespace ExactVoronoi.Curved;

/// <summary>A copy of a solved tile, whose candidates are the routes that were found to win in it.</summary>
internal sealed class SolvedTile(Tile<Route> solved) : Tile<Route>(solved.Box), IRouteIndex
{
    public override int Weight => solved.Weight;

    public Route[] RoutesAt(RationalPoint point) => solved.LabelsAt(point);

    public Tile<Route> NewTiles() => new SolvedTile(solved);

    public override void Recut() =>
        SetLeaf([.. Winners(solved).DistinctBy(route => route.Ends).Order(Comparer<Route>.Create(Route.Compare))]);

    protected override void Expand()
    {
        if (solved.Labels is not null)
        {
            Recut();
        }
        else
        {
            SetHalves(solved.Axis, solved.Position, new SolvedTile(solved.Low!), new SolvedTile(solved.High!));
        }
    }

    private static IEnumerable<Route> Winners(Tile<Route> tile) =>
        tile.Labels ?? Winners(tile.Low!).Concat(Winners(tile.High!));
}
