namespace ExactVoronoi.Curved;

/// <summary>
/// Finds the diagram along one cut, as its crossings in order. It halves the cut until each piece has one winner, or
/// two winners and a single change between them. A piece that cannot be resolved is recorded as a spot.
/// </summary>
internal sealed class CutSolver(
    RouteCandidates candidates, CutOrder order, Outline outline, RouteFragmentBuffer buffer,
    CancellationToken cancellation)
{
    // A cut through any number of special points takes this many steps only if some function is zero all along it.
    private const int MostFruitlessSteps = 1 << 16;
    private const int StepsForSeries = 1 << 10;
    private const int MostRecuts = 4;

    private readonly List<Crossing<Route>> found = [];
    private Axis axis;
    private double cutPosition;
    private int edgeSide;
    private int fruitlessSteps;

    /// <summary>The crossings of the last cut, by rising coordinate.</summary>
    public List<Crossing<Route>> Crossings => found;

    /// <summary>
    /// Solves a cut, as <see cref="Splitter{TLabel, TCell}.Solve"/> describes. False if it passes too close to a corner
    /// of the window to tell the side.
    /// </summary>
    public bool TrySolve(
        RouteCell cell, Tile<Route>? tile, Axis cutAxis, double position,
        (Interval At, BoundaryInterval<Route> Boundary) start, (Interval At, Route? Route) end)
    {
        (axis, cutPosition) = (cutAxis, position);
        edgeSide = start.Boundary.EdgeSide;
        fruitlessSteps = 0;
        found.Clear();
        cancellation.ThrowIfCancellationRequested();
        if (CrossingWalls(cell, start.At, end.At) is not { } walls)
        {
            return false;
        }

        var piece = new Piece(cell.Chart, position, 0, start.At, end.At, start.Boundary.Winner, end.Route, walls);
        if (tile is null)
        {
            Solve(piece, cell.Routes, cell.Effort);
        }
        else
        {
            SolveInTile(piece, tile);
        }

        return true;
    }

    private WallHit[]? CrossingWalls(RouteCell cell, Interval start, Interval end)
    {
        List<WallHit>? hits = null;
        foreach (int wall in cell.Walls)
        {
            (int from, int to) = outline.Walls[wall];
            int sides = cell.Chart.CornerSide(from, axis, cutPosition) * cell.Chart.CornerSide(to, axis, cutPosition);
            if (sides > 0)
            {
                continue;
            }

            int first = WallSign(cell.Chart, wall, cutPosition, start);
            int last = WallSign(cell.Chart, wall, cutPosition, end);
            if (first * last == 0 || (sides == 0 && first != last))
            {
                return null;
            }

            if (first != last)
            {
                (hits ??= []).Add(new WallHit(wall, first));
            }
        }

        return hits is null ? [] : [.. hits];
    }

    private int WallSign(Chart chart, int wall, double position, Interval along) =>
        axis == Axis.X ? chart.WallSign(wall, position, along) : chart.WallSign(wall, along, position);

    private void SolveInTile(in Piece piece, Tile<Route> tile)
    {
        int recuts = 0;
        while (!piece.IsOutside && tile.Open().Labels is null)
        {
            if (tile.Axis == axis || piece.End.Mid <= tile.Position || piece.Start.Mid >= tile.Position)
            {
                tile = (tile.Axis == axis ? cutPosition : piece.End.Mid) <= tile.Position ? tile.Low! : tile.High!;
                continue;
            }

            if (TryDivide(piece, tile.Position, null, tile, out Piece low, out Piece high))
            {
                SolveInTile(low, tile.Low!);
                SolveInTile(high, tile.High!);
                return;
            }

            // The point may be on an edge or a wall. If the whole piece is, no other point will do either.
            if (++recuts > MostRecuts)
            {
                Merge(piece);
                return;
            }

            tile.Recut();
        }

        if (!piece.IsOutside)
        {
            Solve(piece, tile.Labels!, 0);
        }
    }

    private void Solve(in Piece piece, Route[] routes, int stall, bool centered = false)
    {
        if (piece.IsOutside)
        {
            return;
        }

        Box span = Axes.Segment(axis, piece.Position, piece.Start.Low, piece.End.High);
        CenteredBox box = CenteredBox.Covering(span);
        candidates.Start(piece.Chart, box, routes);
        if (!IsSimple(piece, useBounds: false))
        {
            candidates.Prune(stall, piece.Walls.Length == 1 ? piece.Walls[0].Wall : Outline.NoWall);
            if (!IsSimple(piece, useBounds: true))
            {
                if (!TryEmitInOrder(piece, span))
                {
                    bool madeProgress = candidates.Routes.Length < routes.Length && stall < 4;
                    Refine(piece, box, madeProgress ? 0 : stall + 1, centered);
                }

                return;
            }
        }

        Emit(piece, span, piece.From, piece.To, piece.Walls is [var hit] ? hit : null);
    }

    /// <summary>Whether the piece has one crossing at most, so that the winners at its ends determine it.</summary>
    private bool IsSimple(in Piece piece, bool useBounds)
    {
        Route[] routes = candidates.Routes;
        if (routes.Length != 2 || piece.Walls.Length > 0)
        {
            return routes.Length == 1 ? piece.Walls.Length <= 1
                : routes.Length == 2 && useBounds && candidates.UsesTightBounds && piece.Walls is [var hit] &&
                    candidates.SideOf(0, 1, outline.LineOf(hit.Wall)) != 0;
        }

        // A line meets a hyperbola branch twice at most, and the side that the branch bends around is convex.
        if (FocalTerms.Of(routes[0], routes[1]).IsHyperbolic &&
            (!Label.Same(piece.From, piece.To) ||
            (routes[0].Inner - routes[1].Inner).Sign == (Label.Same(piece.From, routes[0]) ? 1 : -1)))
        {
            return true;
        }

        return useBounds && candidates.IsMonotone(0, 1, axis.Other());
    }

    /// <summary>Emits several crossings of one piece, if their order is proved without separating them.</summary>
    private bool TryEmitInOrder(in Piece piece, in Box span)
    {
        if (piece.Walls is [var hit])
        {
            return TryEmitWithWall(piece, span, hit);
        }

        if (piece.Walls.Length > 0 ||
            !order.TryFindWinners(axis.Other(), piece.From!, piece.To!, out ReadOnlySpan<Route> winners))
        {
            return false;
        }

        for (int i = 1; i < winners.Length; i++)
        {
            Emit(piece, span, winners[i - 1], winners[i], null);
        }

        return true;
    }

    private bool TryEmitWithWall(in Piece piece, in Box span, WallHit hit)
    {
        (Route? from, Route? to) = (piece.From, piece.To);
        int side = order.SideOfTie(axis.Other(), hit.Wall);
        if (side == 0)
        {
            return false;
        }

        // If the tie comes before the wall, the winner at the wall is that at the end. Otherwise it is that at the
        // start.
        bool tieIsBefore = side == hit.SignAtStart;
        Interval end = tieIsBefore ? piece.End : piece.Start;
        CenteredBox point =
            axis == Axis.X ? CenteredBox.Covering(piece.Position, end) : CenteredBox.Covering(end, piece.Position);
        if (((tieIsBefore ? to : from) ?? order.WinnerAt(point)) is not { } atWall)
        {
            return false;
        }

        Emit(piece, span, from, from is null ? null : atWall, null);
        Emit(piece, span, from is null ? null : atWall, to is null ? null : atWall, hit);
        Emit(piece, span, to is null ? null : atWall, to, null);
        return true;
    }

    /// <summary>Halves a piece. If doubles cannot do that, solves it in a chart of its own or with more bits.</summary>
    private void Refine(in Piece piece, in CenteredBox box, int stall, bool centered)
    {
        cancellation.ThrowIfCancellationRequested();
        candidates.UsesSeries |= fruitlessSteps > StepsForSeries;
        Route[] routes = candidates.Routes;
        double half = box.Half(axis.Other());
        if (half < piece.Chart.Precision.Thinnest || ++fruitlessSteps > MostFruitlessSteps)
        {
            Merge(piece);
            return;
        }

        Precision? precision = centered ? piece.Chart.Precision.Raised : piece.Chart.Precision;
        if (precision is null || !(candidates.NeedsPrecision || piece.Chart.IsExhausted(axis.Other(), half)))
        {
            for (int choice = 0; choice < Axes.CutChoices; choice++)
            {
                double middle = Axes.CutPosition(piece.Start.Mid, piece.End.Mid, choice);
                if (TryDivide(piece, middle, routes, null, out Piece low, out Piece high))
                {
                    Solve(low, routes, low.Walls.Length < piece.Walls.Length ? 0 : stall);
                    Solve(high, routes, high.Walls.Length < piece.Walls.Length ? 0 : stall);
                    return;
                }
            }
        }

        if (precision is null)
        {
            Merge(piece);
            return;
        }

        double center = axis == Axis.X ? box.Y : box.X;
        Piece moved = piece with
        {
            Chart = piece.Chart.CenteredOn(box, precision),
            Position = 0,
            Offset = piece.Offset + center,
            Start = piece.Start - center,
            End = piece.End - center,
        };
        Solve(moved, routes, stall, centered: true);
    }

    /// <summary>Divides a piece at a point, if the winner and the walls' sides there are certain.</summary>
    private bool TryDivide(
        in Piece piece, double middle, Route[]? routes, Tile<Route>? tile, out Piece low, out Piece high)
    {
        (low, high) = (piece with { End = middle }, piece with { Start = middle });
        if (!(piece.Start.High < middle && middle < piece.End.Low))
        {
            return false;
        }

        if (piece.Walls.Length > 0)
        {
            List<WallHit> before = [], after = [];
            foreach (WallHit hit in piece.Walls)
            {
                int sign = WallSign(piece.Chart, hit.Wall, piece.Position, middle);
                if (sign == 0)
                {
                    return false;
                }

                (sign == hit.SignAtStart ? after : before).Add(hit);
            }

            (low, high) = (low with { Walls = [.. before] }, high with { Walls = [.. after] });
        }

        Route? winner = null;
        if ((piece.From is null) == (OuterWalls(low.Walls) % 2 == 1))
        {
            CenteredBox point =
                axis == Axis.X ? CenteredBox.At(piece.Position, middle) : CenteredBox.At(middle, piece.Position);
            while (routes is null && (routes = tile!.Open().Labels) is null)
            {
                tile = (tile.Axis == Axis.X ? point.X : point.Y) <= tile.Position ? tile.Low : tile.High;
            }

            if ((winner = candidates.Winner(piece.Chart, point, routes)) is null)
            {
                return false;
            }
        }

        (low, high) = (low with { To = winner }, high with { From = winner });
        return true;
    }

    private int OuterWalls(WallHit[] walls) => walls.Length == 0 ? 0 : walls.Count(hit => !outline.IsInner(hit.Wall));

    /// <summary>
    /// Gives up on a piece: lists it in the certificate, and emits just the crossings that its ends and walls require.
    /// </summary>
    private void Merge(in Piece piece)
    {
        Box span = Axes.Segment(axis, piece.Position, piece.Start.Low, piece.End.High);
        buffer.AddSpot(piece.Chart.Frame.ToGlobal(span.Center), span.Diagonal);
        bool leavesOrEnters = (piece.From is null) != (piece.To is null);
        WallHit[] walls = Array.FindAll(piece.Walls, hit => outline.IsInner(hit.Wall) != leavesOrEnters);
        Emit(piece, span, piece.From, piece.To, walls.Length > 0 ? walls[0] : null);
    }

    private void Emit(in Piece piece, in Box span, Route? before, Route? after, WallHit? hit)
    {
        if (hit is null ? Label.Same(before, after) : (before ?? after) is null)
        {
            return;
        }

        Box local = piece.Offset is { Mid: 0, Radius: 0 }
            ? Axes.Segment(axis, cutPosition, piece.Start.Low, piece.End.High)
            : Axes.Segment(axis, cutPosition, (piece.Offset + piece.Start).Low, (piece.Offset + piece.End).High);
        bool beforeIsLeft = hit is null ? Route.Compare(before!, after!) < 0 : hit.Value.SignAtStart < 0;
        (int id, int wall) = (buffer.NextCrossingId(), hit?.Wall ?? Outline.NoWall);
        var crossing = new Crossing<Route>(id, before, after, wall, beforeIsLeft, piece.Chart.Frame, span, local);
        found.Add(crossing);
        buffer.LinkEdgeSides(crossing.EdgeSide(before: true), edgeSide);
        (edgeSide, fruitlessSteps) = (crossing.EdgeSide(before: false), 0);
    }

    private readonly record struct WallHit(int Wall, int SignAtStart);

    /// <summary>
    /// A part of the cut, in a chart whose origin is at <c>Offset</c> along the cut in the cell's chart.
    /// </summary>
    private readonly record struct Piece(
        Chart Chart, double Position, Interval Offset, Interval Start, Interval End, Route? From, Route? To,
        WallHit[] Walls)
    {
        public bool IsOutside => From is null && Walls.Length == 0;
    }
}
