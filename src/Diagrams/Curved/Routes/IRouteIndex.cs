namespace ExactVoronoi.Curved;

/// <summary>What a finished diagram keeps of its build to know which routes can win where. Thread-safe.</summary>
internal interface IRouteIndex
{
    /// <summary>Every route that can win at a point of the window, and perhaps more.</summary>
    Route[] RoutesAt(RationalPoint point);

    /// <summary>Tiles for one more build of the same routes, among other walls.</summary>
    Tile<Route> NewTiles();
}
