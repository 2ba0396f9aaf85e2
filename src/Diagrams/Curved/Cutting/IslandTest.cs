namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that a route which wins along a cell's whole boundary wins in all of the cell. This needs no bounds over the
/// cell, so it settles the cells beside a sliver, however much wider than the sliver they are.
/// </summary>
/// <remarks>
/// If another route were cheaper somewhere, its cost less the winner's would have a negative minimum inside the cell.
/// If the two share an end, that minimum is taken along a ray, which would reach the boundary. Otherwise it is taken at
/// one of the pair's <see cref="BisectorFacts.Extrema"/>, or along a segment of a line through all four foci that ends
/// in one of them. So it is enough to check those points.
/// </remarks>
internal sealed class IslandTest(RouteCandidates candidates)
{
    /// <summary>The candidates must have been started on this cell.</summary>
    public bool ProvesOneFace(RouteCell cell)
    {
        int winner = Route.IndexIn(candidates.Routes, cell.FirstInterval.Winner);
        if (cell.Crossings.Length > 0 || cell.Walls.Length > 0 || winner < 0)
        {
            return false;
        }

        for (int other = 0; other < candidates.Routes.Length; other++)
        {
            if (other != winner && !IsNowhereCheaper(cell, other, winner))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsNowhereCheaper(RouteCell cell, int other, int winner)
    {
        (Route first, Route second) = (candidates.Routes[other], candidates.Routes[winner]);
        if (FocalTerms.Of(first, second).IsHyperbolic)
        {
            return true;
        }

        BisectorFacts bisector = candidates.BisectorOf(Math.Min(other, winner), Math.Max(other, winner));
        foreach ((Interval X, Interval Y) point in cell.Chart.ExtremaOf(bisector))
        {
            CenteredBox place = CenteredBox.Covering(point.X, point.Y);
            if (cell.MayContain(point) && candidates.Probe(place).Difference(first, second).Sign(place) <= 0)
            {
                return false;
            }
        }

        return true;
    }
}
