namespace ExactVoronoi.Curved;

/// <summary>Cuts cells until the diagram in each is proved, and records it. One thread owns a subdivider.</summary>
/// <remarks>
/// <para>A vertex is proved in one of two ways. The direct way is a filter that takes a cell of any size without walls:
/// <see cref="VertexSearch"/> proves that each vertex exists and is unique by Kantorovich's theorem, and
/// <see cref="EndpointJoiner"/> connects the vertices. Where that fails, the cell is halved until
/// <see cref="LeafTest"/> proves at most one vertex by transversality, and its existence by the parity of the
/// boundary's crossings. A cell moves to a more precise <see cref="Chart"/> whenever rounding is in the way. Either
/// way, a vertex is stored as two curves and a box in which they intersect exactly once.</para>
/// <para>Where curves touch or have a cusp, no cell is small enough for that. <see cref="SingularPointTest"/> finds
/// such a point exactly, and proves the diagram around it by expanding the costs there.</para>
/// <para>If nothing can be proved down to the build's resolution, or within the limits below, <see cref="CellMerger"/>
/// joins all the cell's crossings in one point, and the certificate lists it as an unresolved spot. Every cell knows
/// its own boundary, so the result is still a valid subdivision.</para>
/// </remarks>
internal sealed class RouteSubdivider : Subdivider<Route, RouteCell>
{
    // Stalled cells multiply from level to level only where curves touch to a higher order than the bounds have. With
    // more than this many in one level, those smaller than 2^-40 of the window are merged. With 64 times as many, all
    // of them are.
    private const int MostStalledCells = 1 << 13;
    private const int StalledForSeries = 1 << 6;
    private const int EffortForSingularPoint = 6, LongStall = 24;
    private const int CleanChoices = 3;

    // The direct solver usually fails on just one point of a tile, so it is tried on the tile's cells too, until its
    // failures have cost this many quadrilaterals. Each failure counts for a fixed number besides its own.
    private const int MostFailedEffort = 2048, EffortOfFailure = 32;
    private const int MostCellsInSpot = 1 << 13;

    private readonly Outline outline;
    private readonly CancellationToken cancellation;
    private readonly Chart root;
    private readonly RouteCandidates candidates;
    private readonly RouteSplitter splitter;
    private readonly LeafTest leafTest;
    private readonly IslandTest islandTest;
    private readonly SingularPointTest singularPoints;
    private readonly CutPlanner planner;
    private readonly EndpointJoiner joiner;
    private readonly DirectSolver direct;
    private readonly CellMerger merger;
    private readonly RouteFragmentBuffer buffer;
    private readonly Queue<RouteCell> pending = [];
    private readonly List<Route> winners = [];
    private readonly List<SpecialPoint> specials = [];
    private readonly List<Point> failures = [];
    private int failedEffort;

    public RouteSubdivider(
        FocusSet foci, Outline outline, Precision precision, RouteFragmentBuffer buffer, CancellationToken cancellation)
    {
        (this.outline, this.cancellation, this.buffer) = (outline, cancellation, buffer);
        root = Chart.Root(foci, outline, precision);
        candidates = new RouteCandidates(foci, outline);
        var tests = new IntersectionTests(candidates, foci, outline);
        var solver = new CutSolver(candidates, new CutOrder(candidates, tests), outline, buffer, cancellation);
        splitter = new RouteSplitter(candidates, solver, outline);
        leafTest = new LeafTest(candidates, tests, new StarProof(candidates, tests, foci, outline), outline, buffer);
        merger = new CellMerger(leafTest, outline, buffer);
        joiner = new EndpointJoiner(buffer);
        direct = new DirectSolver(joiner);
        islandTest = new IslandTest(candidates);
        singularPoints = new SingularPointTest(outline, buffer);
        planner = new CutPlanner(candidates, outline);
    }

    public override void Reserve(int weight) => buffer.Reserve(weight);

    protected override bool TrySolveUnopened(RouteCell cell, Tile<Route> tile)
    {
        cell.Chart = root;
        if (tile is not PartitionTile { IsDecided: true } known || !EndpointJoiner.Takes(cell))
        {
            return false;
        }

        cancellation.ThrowIfCancellationRequested();
        known.ListSpecials(specials);
        bool joined = joiner.TryJoin(cell, CollectionsMarshal.AsSpan(specials));
        known.AddUndecided(joiner.Failures);
        return joined;
    }

    protected override (RouteCell Low, RouteCell High)? TrySplit(RouteCell cell, Tile<Route> tile)
    {
        cell.Chart = root;
        return TryCleanSplit(cell, tile, tile.Axis, tile.Position);
    }

    /// <summary>Leaves the tile with just the routes that win in it.</summary>
    protected override void SolveLeaf(RouteCell cell, Tile<Route> tile)
    {
        cell.Chart = root;
        cell.Routes = tile.Labels!;
        cell.Stall = cell.Depth = 0;
        winners.Clear();
        failures.Clear();
        singularPoints.Clear();
        failedEffort = 0;
        SolveByLevels(cell);
        tile.Labels = buffer.Intern(winners);
        candidates.UsesSeries = false;
    }

    private void SolveByLevels(RouteCell whole)
    {
        pending.Enqueue(whole);
        for (int stalled = 0; pending.Count > 0;)
        {
            double mergeBelow = stalled > 64 * MostStalledCells ? double.PositiveInfinity
                : stalled > MostStalledCells ? Math.ScaleB(outline.Bounds.Diagonal, -40) : 0;
            candidates.UsesSeries |= stalled > StalledForSeries;
            stalled = 0;
            for (int left = pending.Count; left > 0; left--)
            {
                cancellation.ThrowIfCancellationRequested();
                RouteCell cell = pending.Dequeue();
                if (TryDirectly(cell) || TryFinish(ref cell) || TrySingularPoint(cell))
                {
                    continue;
                }

                stalled += cell.Stall >= LongStall ? 1 : 0;
                if (cell.Box.Diagonal < cell.Chart.Precision.Spot)
                {
                    SolveSpot(cell);
                }
                else if (cell.Stall >= LongStall && cell.Box.Diagonal < mergeBelow)
                {
                    Merge(cell);
                }
                else
                {
                    _ = TryHalve(cell, pending);
                }
            }
        }
    }

    private bool TrySingularPoint(RouteCell cell)
    {
        bool isLastResort = cell.Box.Diagonal < cell.Chart.Precision.Spot;
        bool isDue = isLastResort || (cell.Effort >= EffortForSingularPoint && cell.Depth % 2 == 0);
        if (!isDue || !singularPoints.TryRecord(cell, isLastResort))
        {
            return false;
        }

        NoteWinners(cell);
        return true;
    }

    private bool TryDirectly(RouteCell cell)
    {
        if (failedEffort >= MostFailedEffort || !EndpointJoiner.Takes(cell))
        {
            return false;
        }

        foreach (Point failure in failures)
        {
            if (cell.MayContain((failure.X, failure.Y)))
            {
                return false;
            }
        }

        if (direct.TrySolve(cell, winners, out Point? found))
        {
            return true;
        }

        failedEffort += EffortOfFailure + direct.Effort;
        if (found is { } point)
        {
            failures.Add(point);
        }

        return false;
    }

    /// <summary>
    /// Solves a cell that is small enough to be merged. Only the cell that holds the degenerate point should be merged,
    /// and not its neighbors. Those are about their own width away from the point, so a few more halvings resolve them.
    /// If these do not, they are undone and the whole cell is merged.
    /// </summary>
    private void SolveSpot(RouteCell cell)
    {
        RouteFragmentBuffer.Checkpoint before = buffer.Save();
        double least = Math.ScaleB(Math.Min(cell.Box.Width, cell.Box.Height), -16);
        Queue<RouteCell> open = [];
        bool resolved = TryHalve(cell, open);
        for (int cells = 0; resolved && open.TryDequeue(out RouteCell? next); cells++)
        {
            resolved = TryFinish(ref next) ||
                (next.Box.Diagonal >= least && cells < MostCellsInSpot &&
                Math.Min(next.Box.Width, next.Box.Height) > cell.Chart.Precision.Thinnest && TryHalve(next, open));
        }

        if (!resolved || buffer.Spots.Count > before.Spots)
        {
            buffer.Restore(before);
            Merge(cell);
        }
    }

    private bool TryHalve(RouteCell cell, Queue<RouteCell> open)
    {
        if (Halve(cell) is not var (low, high))
        {
            return false;
        }

        open.Enqueue(low);
        open.Enqueue(high);
        return true;
    }

    /// <summary>
    /// Records a cell's diagram if it is proved. If not, the cell is left in a chart that is precise enough.
    /// </summary>
    private bool TryFinish(ref RouteCell cell)
    {
        if (cell.IsOutside || TryRecord(cell))
        {
            return true;
        }

        CenteredBox box = candidates.Box;
        if (!candidates.NeedsPrecision && !cell.Chart.IsExhausted(Axis.X, box.HalfX) &&
            !cell.Chart.IsExhausted(Axis.Y, box.HalfY))
        {
            return false;
        }

        // If rounding is still in the way in the cell's own chart, more bits are needed.
        for (Precision? least = cell.Chart.Precision; least is not null;
            least = candidates.NeedsPrecision ? cell.Chart.Precision.Raised : null)
        {
            if (TryRecord(cell = cell.Recharted(least: least)))
            {
                return true;
            }
        }

        return false;
    }

    private bool TryRecord(RouteCell cell)
    {
        int corner = leafTest.CornerIn(cell), before = cell.Routes.Length;
        candidates.Start(cell.Chart, CenteredBox.Covering(cell.Box), cell.Routes);
        bool obvious = cell.Walls.Length == 0 && candidates.Routes is [_] or [_, _] &&
            (candidates.Routes.Length == 1 || FocalTerms.Of(candidates.Routes[0], candidates.Routes[1]).IsHyperbolic);
        if (!obvious || cell.Stall > LongStall)
        {
            candidates.Prune(
                cell.Effort, cell.Walls is [var wall] && corner == LeafTest.NoCorner ? wall : Outline.NoWall);
        }

        cell.Routes = candidates.Routes;
        cell.Stall = cell.Routes.Length < before ? 0 : cell.Stall;
        if (!leafTest.TryRecord(cell, corner) && !(candidates.UsesTightBounds && islandTest.ProvesOneFace(cell)))
        {
            return false;
        }

        NoteWinners(cell);
        return true;
    }

    /// <summary>The halves of the cell that was last tried, or null if it had to be merged.</summary>
    private (RouteCell Low, RouteCell High)? Halve(RouteCell cell)
    {
        if (planner.FindBand(cell) is var (bandAxis, position) &&
            TryCleanSplit(cell, null, bandAxis, position) is var (below, above))
        {
            below.Sliver = above.Sliver = cell.Sliver;
            return (below, above);
        }

        (Line Line, Axis? Axis)? sliver = planner.FindSliver(cell, leafTest.Failure);
        Axis axis = sliver is null ? planner.Balance(cell, leafTest.Failure) : sliver.Value.Axis ?? Axis.Y;
        if (sliver is (var line, null))
        {
            int bits = cell.Chart.Precision.Bits;
            DyadicPoint normal = line.Normal.ToDyadic(bits);
            cell = cell.Recharted(normal.Perpendicular.Divide(normal.Length(bits), bits));
        }

        double width = cell.Box.Max(axis) - cell.Box.Min(axis);
        if (sliver is not null && width < cell.Chart.Precision.Thinnest)
        {
            if (cell.Crossings.All(crossing => cell.SideLength(crossing.Side) < 4 * width))
            {
                Merge(cell);
                return null;
            }

            axis = axis.Other();
        }

        if ((TrySplit(cell, axis) ?? TrySplit(cell = cell.Recharted(), axis)
            ?? TrySplit(cell, axis.Other())) is not var (low, high))
        {
            Merge(cell);
            return null;
        }

        low.Sliver = high.Sliver = sliver?.Line ?? cell.Sliver;
        low.WasThinned = high.WasThinned = sliver is null && axis != cell.Box.Longer();
        return (low, high);
    }

    /// <summary>Tries several positions. Only after the first few is a cut accepted that merges crossings.</summary>
    private (RouteCell Low, RouteCell High)? TrySplit(RouteCell cell, Axis axis)
    {
        (RouteCell, RouteCell)? halves = null;
        for (int choice = 0; halves is null && choice < Axes.CutChoices; choice++)
        {
            double position = Axes.CutPosition(cell.Box.Min(axis), cell.Box.Max(axis), choice);
            halves = choice < CleanChoices
                ? TryCleanSplit(cell, null, axis, position)
                : splitter.TrySplit(cell, null, axis, position);
        }

        return halves;
    }

    /// <summary>
    /// Cuts a cell, unless the cut has a spot. One that happens to run along an edge would merge crossings that any
    /// other cut separates.
    /// </summary>
    private (RouteCell Low, RouteCell High)? TryCleanSplit(
        RouteCell cell, Tile<Route>? tile, Axis axis, double position)
    {
        RouteFragmentBuffer.Checkpoint before = buffer.Save();
        (RouteCell, RouteCell)? halves = splitter.TrySplit(cell, tile, axis, position);
        if (halves is not null && buffer.Spots.Count == before.Spots)
        {
            return halves;
        }

        buffer.Restore(before);
        return null;
    }

    private void Merge(RouteCell cell)
    {
        NoteWinners(cell);
        merger.Merge(cell);
    }

    private void NoteWinners(RouteCell cell)
    {
        Route.AddDistinct(winners, cell.FirstInterval.Winner);
        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            Route.AddDistinct(winners, crossing.To);
        }
    }
}
