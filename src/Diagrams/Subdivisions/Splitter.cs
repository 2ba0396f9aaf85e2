namespace ExactVoronoi.Subdivisions;

/// <summary>Cuts a cell in two. Each half gets its share of the cell's crossings, and all those of the cut.</summary>
internal abstract class Splitter<TLabel, TCell>(Outline outline)
    where TLabel : Label
    where TCell : Cell<TLabel>
{
    /// <summary>What <see cref="CountPassed"/> gives if it cannot tell. It stays negative in a sum.</summary>
    protected const int Uncertain = int.MinValue / 2;

    /// <summary>
    /// The halves on both sides of the line where a coordinate has a value. Null if the cut ends too close to a corner
    /// or a crossing to tell the side. The tile is given if the cell does not list its labels yet.
    /// </summary>
    public (TCell Low, TCell High)? TrySplit(TCell cell, Tile<TLabel>? tile, Axis axis, double position)
    {
        if (FindSides(cell.Corners, axis, position) is not var (rising, falling) ||
            FindEnd(cell, rising, axis, position, isRising: true) is not { } up ||
            FindEnd(cell, falling, axis, position, isRising: false) is not { } down)
        {
            return null;
        }

        // Counterclockwise, the low half runs along a cut on X upward, and along a cut on Y backward.
        (End start, End end) = axis == Axis.X ? (up, down) : (down, up);
        if (Solve(cell, tile, axis, position, (start.Along, start.Boundary),
            (end.Along, end.Boundary.Winner)) is not { } found)
        {
            return null;
        }

        var cut = new CellSide(FrameOf(cell), axis, position);
        return (
            Half(cell, cut, found, down, up, forward: axis == Axis.X),
            Half(cell, cut, found, up, down, forward: axis != Axis.X));
    }

    /// <summary>
    /// The crossings of a cut by rising coordinate, or null if another cut must be tried. The diagram is known at the
    /// cut's lower end, <c>start</c>, and at its upper end. The rest is as for <see cref="TrySplit"/>.
    /// </summary>
    protected abstract List<Crossing<TLabel>>? Solve(
        TCell cell, Tile<TLabel>? tile, Axis axis, double position,
            (Interval At, BoundaryInterval<TLabel> Boundary) start,
        (Interval At, TLabel? Winner) end);

    /// <summary>How many of some crossings precede a point of the boundary that lies in their enclosures.</summary>
    protected abstract int CountPassed(
        TCell cell, ReadOnlySpan<BoundaryCrossing<TLabel>> crossings, in CellCorner point);

    /// <summary>Makes a half of a cell.</summary>
    protected abstract TCell Half(
        TCell whole, CellCorner[] corners, BoundaryCrossing<TLabel>[] crossings,
            BoundaryInterval<TLabel> firstInterval);

    /// <summary>The coordinates of a cell's corners and cuts.</summary>
    protected virtual Frame FrameOf(TCell cell) => Frame.Identity;

    /// <summary>A corner of the window in those coordinates.</summary>
    protected virtual (Interval X, Interval Y) CornerIn(TCell cell, int corner) => outline.Enclosures[corner];

    /// <summary>The walls that may meet a half: those that cross its boundary or may lie inside it.</summary>
    protected int[] WallsOf(TCell half, int[] walls)
    {
        if (walls.Length == 0)
        {
            return walls;
        }

        HashSet<int> crossingWalls = [.. half.Crossings.Select(crossing => crossing.Crossing.Wall)];
        return Array.FindAll(walls, wall => crossingWalls.Contains(wall) ||
            (half.MayContain(CornerIn(half, outline.Walls[wall].From)) &&
                half.MayContain(CornerIn(half, outline.Walls[wall].To))));
    }

    /// <summary>The sides on which the boundary rises and falls through a cut, or null if that is uncertain.</summary>
    private static (int Rising, int Falling)? FindSides(CellCorner[] corners, Axis axis, double position)
    {
        int rising = -1, falling = -1, previous = (corners[^1].At(axis) - position).Sign;
        for (int i = 0; i < corners.Length; i++)
        {
            int side = (corners[i].At(axis) - position).Sign, leading = i == 0 ? corners.Length - 1 : i - 1;
            if (side == 0)
            {
                return null;
            }

            rising = side > previous ? leading : rising;
            falling = side < previous ? leading : falling;
            previous = side;
        }

        return rising < 0 ? null : (rising, falling);
    }

    /// <summary>
    /// Places the cut's end among the crossings of one side. A crossing is never at an end of its span.
    /// </summary>
    private End? FindEnd(TCell cell, int side, Axis axis, double position, bool isRising)
    {
        BoundaryCrossing<TLabel>[] crossings = cell.Crossings;
        Interval along = cell.Corners[side].Side.Meet(axis, position);
        int passed = 0, reached = 0;
        for (; reached < crossings.Length && crossings[reached].Side <= side; reached++)
        {
            Box local = crossings[reached].Crossing.Local;
            if (crossings[reached].Side < side ||
                (isRising ? local.Max(axis) <= position : local.Min(axis) >= position))
            {
                passed = reached + 1;
            }
            else if (local.Min(axis) >= position || local.Max(axis) <= position)
            {
                break;
            }
        }

        if (passed < reached)
        {
            passed += CountPassed(cell, crossings.AsSpan(passed..reached),
                CellCorner.OnCut(axis, position, along, cell.Corners[side].Side));
        }

        return passed >= 0 && double.IsFinite(along.Radius)
            ? new End(side, passed, along, passed == 0 ? cell.FirstInterval : crossings[passed - 1].Following)
            : null;
    }

    /// <summary>
    /// The part whose boundary runs counterclockwise from one end of the cut to the other, and back along the cut.
    /// </summary>
    private TCell Half(TCell cell, CellSide cut, List<Crossing<TLabel>> onCut, in End from, in End to, bool forward)
    {
        (CellCorner[] old, BoundaryCrossing<TLabel>[] oldCrossings) = (cell.Corners, cell.Crossings);
        int between = Wrap(to.Side - from.Side, old.Length);
        var corners = new CellCorner[between + 2];
        corners[0] = CellCorner.OnCut(cut.Axis, cut.Position, from.Along, old[from.Side].Side);
        for (int i = 1; i <= between; i++)
        {
            corners[i] = old[Wrap(from.Side + i - old.Length, old.Length)];
        }

        corners[^1] = CellCorner.OnCut(cut.Axis, cut.Position, to.Along, cut);

        int kept = to.Passed - from.Passed + (to.Side < from.Side ? oldCrossings.Length : 0);
        BoundaryCrossing<TLabel>[] crossings =
            kept + onCut.Count == 0 ? [] : new BoundaryCrossing<TLabel>[kept + onCut.Count];
        for (int i = 0; i < kept; i++)
        {
            BoundaryCrossing<TLabel> crossing =
                oldCrossings[Wrap(from.Passed + i - oldCrossings.Length, oldCrossings.Length)];
            crossings[i] = crossing with { Side = Wrap(crossing.Side - from.Side, old.Length) };
        }

        for (int i = 0; i < onCut.Count; i++)
        {
            crossings[kept + i] =
                new BoundaryCrossing<TLabel>(onCut[forward ? i : onCut.Count - 1 - i], between + 1, forward);
        }

        return Half(cell, corners, crossings, from.Boundary);
    }

    private static int Wrap(int index, int count) => index < 0 ? index + count : index;

    /// <summary>
    /// An end of the cut: the side that it is on, how many crossings precede it, its position along the cut, and the
    /// interval of the boundary that holds it.
    /// </summary>
    private readonly record struct End(int Side, int Passed, Interval Along, BoundaryInterval<TLabel> Boundary);
}
