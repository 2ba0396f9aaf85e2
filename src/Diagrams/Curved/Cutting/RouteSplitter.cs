namespace ExactVoronoi.Curved;

/// <summary>Cuts the cells of a diagram of routes.</summary>
internal sealed class RouteSplitter(RouteCandidates candidates, CutSolver solver, Outline outline)
    : Splitter<Route, RouteCell>(outline)
{
    private readonly List<Route> labels = [];

    protected override List<Crossing<Route>>? Solve(
        RouteCell cell, Tile<Route>? tile, Axis axis, double position,
            (Interval At, BoundaryInterval<Route> Boundary) start,
        (Interval At, Route? Winner) end) =>
        solver.TrySolve(cell, tile, axis, position, start, end) ? solver.Crossings : null;

    /// <summary>Locates the point among the crossings by its side of each wall, and by the winner at it.</summary>
    protected override int CountPassed(
        RouteCell cell, ReadOnlySpan<BoundaryCrossing<Route>> crossings, in CellCorner point)
    {
        Chart chart = cell.Chart;
        for (int i = 0; i < crossings.Length; i++)
        {
            if (crossings[i].IsWall)
            {
                int sign = chart.WallSign(crossings[i].Crossing.Wall, point.X, point.Y);
                return sign == 0 ? Uncertain
                    : (sign > 0) == crossings[i].Enters ? i + 1 + CountPassed(cell, crossings[(i + 1)..], point)
                    : CountPassed(cell, crossings[..i], point);
            }
        }

        if (crossings.IsEmpty)
        {
            return 0;
        }

        labels.Clear();
        labels.Add(crossings[0].From!);
        foreach (BoundaryCrossing<Route> crossing in crossings)
        {
            Route.AddDistinct(labels, crossing.To);
        }

        Route? winner =
            candidates.Winner(chart, CenteredBox.Covering(point.X, point.Y), CollectionsMarshal.AsSpan(labels));
        (int place, int places) = (0, Label.Same(crossings[0].From, winner) ? 1 : 0);
        for (int i = 0; i < crossings.Length; i++)
        {
            (place, places) = Label.Same(crossings[i].To, winner) ? (i + 1, places + 1) : (place, places);
        }

        return places == 1 ? place : Uncertain;
    }

    protected override RouteCell Half(
        RouteCell whole, CellCorner[] corners, BoundaryCrossing<Route>[] crossings,
            BoundaryInterval<Route> firstInterval)
    {
        var half = new RouteCell(whole.Chart, corners, crossings, firstInterval)
        {
            Routes = whole.Routes,
            Depth = whole.Depth + 1,
        };
        half.Walls = WallsOf(half, whole.Walls);
        half.Stall = half.Walls.Length < whole.Walls.Length ? 0 : whole.Stall + 1;
        return half;
    }

    protected override Frame FrameOf(RouteCell cell) => cell.Chart.Frame;

    protected override (Interval X, Interval Y) CornerIn(RouteCell cell, int corner) => cell.Chart.Corner(corner);
}
