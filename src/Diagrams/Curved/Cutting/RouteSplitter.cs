using System.Runtime.InteropServices;
using ExactVoronoi.Numerics;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Curved;

/// <summary>Cuts the cells of a diagram of routes.</summary>
internal sealed class RouteSplitter(RouteCandidates contest, CutSolver solver, Outline outline)
    : Splitter<Route, RouteCell>(outline)
{
    private readonly List<Route> labels = [];

    protected override List<Crossing<Route>>? Solve(
        RouteCell cell, Tile<Route>? tile, Axis axis, double position,
            (Interval At, BoundaryInterval<Route> Boundary) start,
        (Interval At, Route? Winner) end) =>
        solver.TrySolve(cell, tile, axis, position, start, end) ? solver.Crossings : null;

    /// <summary>Tells it by the winner at the point.</summary>
    protected override int CountPassed(RouteCell cell, ReadOnlySpan<BoundaryCrossing<Route>> marks, in CellCorner point)
    {
        Chart chart = cell.Chart;
        for (int i = 0; i < marks.Length; i++)
        {
            if (marks[i].IsWall)
            {
                int sign = chart.WallSign(marks[i].Crossing.Wall, point.X, point.Y);
                return sign == 0 ? Uncertain
                    : (sign > 0) == marks[i].Enters ? i + 1 + CountPassed(cell, marks[(i + 1)..], point)
                    : CountPassed(cell, marks[..i], point);
            }
        }

        if (marks.IsEmpty)
        {
            return 0;
        }

        labels.Clear();
        labels.Add(marks[0].From!);
        foreach (BoundaryCrossing<Route> mark in marks)
        {
            if (Route.IndexIn(CollectionsMarshal.AsSpan(labels), mark.To) < 0)
            {
                labels.Add(mark.To!);
            }
        }

        Route? winner =
            contest.Winner(chart, CenteredBox.Covering(point.X, point.Y), CollectionsMarshal.AsSpan(labels));
        (int place, int places) = (0, Label.Same(marks[0].From, winner) ? 1 : 0);
        for (int i = 0; i < marks.Length; i++)
        {
            (place, places) = Label.Same(marks[i].To, winner) ? (i + 1, places + 1) : (place, places);
        }

        return places == 1 ? place : Uncertain;
    }

    protected override RouteCell Half(
        RouteCell whole, CellCorner[] corners, BoundaryCrossing<Route>[] marks, BoundaryInterval<Route> ambient)
    {
        var half = new RouteCell(whole.Chart, corners, marks, ambient)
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
