using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// Tries to solve a whole cell that lists its routes in one step, with no cut inside. It is a filter: if any part stays
/// unproved it records nothing, and <see cref="RouteSubdivider"/> halves the cell and uses <see cref="LeafTest"/>.
/// </summary>
/// <remarks>
/// <see cref="VertexSearch"/> finds all vertices, and proves by Kantorovich's theorem that each exists and is the only
/// tie of its routes in a box. <see cref="EndpointJoiner"/> then stores each as two curves with that box, and connects
/// the vertices to each other and to the cell's boundary.
/// </remarks>
internal sealed class DirectSolver(EndpointJoiner joiner) : IConvexDomain
{
    private readonly VertexSearch search = new();
    private Box box;

    /// <summary>How many quadrilaterals the last search took.</summary>
    public int Effort => search.Effort;

    /// <summary>Records the diagram in a cell that the joiner <see cref="EndpointJoiner.Takes"/>.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="winners">Receives the routes that win in it.</param>
    /// <param name="failure">The point that made the cell fail, if one did.</param>
    public bool TrySolve(RouteCell cell, List<Route> winners, out Point? failure)
    {
        (box, failure) = (cell.Box, null);
        search.Run(cell.Routes, this, Quadrilateral.Of(box), allOrNothing: true);
        SpecialPointSet result = search.Result;
        result.Specials.RemoveAll(special => !special.Place.Meets(box));
        if (result.Undecided.Count > 0)
        {
            failure = search.IsExhausted ? null : result.Undecided[0].Center;
            return false;
        }

        if (!joiner.TryJoin(cell, CollectionsMarshal.AsSpan(result.Specials)))
        {
            return false;
        }

        Route.AddDistinct(winners, cell.FirstInterval.Winner);
        foreach (ref readonly ArcEndpoint endpoint in joiner.Endpoints)
        {
            Route.AddDistinct(winners, endpoint.Left);
            Route.AddDistinct(winners, endpoint.Right);
        }

        return true;
    }

    public int Side(in Box place) => place.IsInside(box) ? 1 : place.Meets(box) ? 0 : -1;
}
