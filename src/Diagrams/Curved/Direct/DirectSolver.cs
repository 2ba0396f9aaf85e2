using System.Runtime.InteropServices;
using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// The filter for a cell that lists its routes. It finds the cell's vertices and joins them, with no cut inside. Where
/// that proves nothing it records nothing, and the cell is subdivided.
/// </summary>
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
        PointFeatureSet result = search.Result;
        result.Features.RemoveAll(feature => !feature.Place.Meets(box));
        if (result.Undecided.Count > 0)
        {
            failure = search.IsExhausted ? null : result.Undecided[0].Center;
            return false;
        }

        if (!joiner.TryJoin(cell, CollectionsMarshal.AsSpan(result.Features)))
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
