using System.Runtime.InteropServices;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>Cuts a cell in two, and shares out its marks and the cut's crossings.</summary>
internal sealed class Splitter(Contest contest, CutSolver solver, Outline outline)
{
    private readonly List<Route> labels = [];

    /// <summary>The two halves, or null if the cut ends too close to a corner or a crossing to tell the side.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="tile">The cell's tile, if the cell does not list its routes yet.</param>
    /// <param name="axis">The cut's constant coordinate.</param>
    /// <param name="position">Its value.</param>
    public (Cell Low, Cell High)? TrySplit(Cell cell, Tile? tile, Axis axis, double position)
    {
        if (FindSides(cell.Corners, axis, position) is not var (rising, falling) ||
            FindEnd(cell, rising, axis, position, isRising: true) is not { } up ||
            FindEnd(cell, falling, axis, position, isRising: false) is not { } down)
        {
            return null;
        }

        // Counterclockwise, the low half runs along a cut on X upward, and along a cut on Y backward.
        (End start, End end) = axis == Axis.X ? (up, down) : (down, up);
        if (!solver.TrySolve(cell, tile, axis, position, (start.Along, start.Run), (end.Along, end.Run.Route)))
        {
            return null;
        }

        var cut = new Border(cell.Chart.Frame, axis, position);
        return (Half(cell, cut, down, up, forward: axis == Axis.X), Half(cell, cut, up, down, forward: axis != Axis.X));
    }

    private static (int Rising, int Falling)? FindSides(Corner[] corners, Axis axis, double position)
    {
        int rising = -1, falling = -1, previous = (corners[^1].At(axis) - position).Sign;
        for (int i = 0; i < corners.Length; i++)
        {
            int side = (corners[i].At(axis) - position).Sign, leading = i == 0 ? corners.Length - 1 : i - 1;
            if (side == 0)
            {
                return null;
            }

            (rising, falling, previous) =
                (side > previous ? leading : rising, side < previous ? leading : falling, side);
        }

        return rising < 0 ? null : (rising, falling);
    }

    /// <summary>Places the cut's end among the marks of one side. A crossing is never at an end of its span.</summary>
    private End? FindEnd(Cell cell, int side, Axis axis, double position, bool isRising)
    {
        Mark[] marks = cell.Marks;
        Interval along = cell.Corners[side].Border.Meet(axis, position);
        int passed = 0, reached = 0;
        for (; reached < marks.Length && marks[reached].Side <= side; reached++)
        {
            Box local = marks[reached].Crossing.Local;
            if (marks[reached].Side < side || (isRising ? local.Max(axis) <= position : local.Min(axis) >= position))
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
            passed += CountPassed(cell.Chart, marks.AsSpan(passed..reached),
                Corner.OnCut(axis, position, along, cell.Corners[side].Border));
        }

        return passed >= 0 && double.IsFinite(along.Radius)
            ? new End(side, passed, along, passed == 0 ? cell.Ambient : marks[passed - 1].Following)
            : null;
    }

    /// <summary>
    /// How many of some marks precede a point among them, by the winner there. Far below zero if that is uncertain.
    /// </summary>
    private int CountPassed(Chart chart, ReadOnlySpan<Mark> marks, in Corner point)
    {
        const int Uncertain = int.MinValue / 2;
        for (int i = 0; i < marks.Length; i++)
        {
            if (marks[i].IsWall)
            {
                int sign = chart.WallSign(marks[i].Crossing.Wall, point.X, point.Y);
                return sign == 0 ? Uncertain
                    : (sign > 0) == marks[i].Enters ? i + 1 + CountPassed(chart, marks[(i + 1)..], point)
                    : CountPassed(chart, marks[..i], point);
            }
        }

        if (marks.IsEmpty)
        {
            return 0;
        }

        labels.Clear();
        labels.Add(marks[0].From!);
        foreach (Mark mark in marks)
        {
            if (Route.IndexIn(CollectionsMarshal.AsSpan(labels), mark.To) < 0)
            {
                labels.Add(mark.To!);
            }
        }

        Route? winner = contest.Winner(chart, Patch.Covering(point.X, point.Y), CollectionsMarshal.AsSpan(labels));
        (int place, int places) = (0, Route.Same(marks[0].From, winner) ? 1 : 0);
        for (int i = 0; i < marks.Length; i++)
        {
            (place, places) = Route.Same(marks[i].To, winner) ? (i + 1, places + 1) : (place, places);
        }

        return places == 1 ? place : Uncertain;
    }

    /// <summary>
    /// The part whose border runs counterclockwise from one end of the cut to the other, and back along the cut.
    /// </summary>
    private Cell Half(Cell cell, Border cut, in End from, in End to, bool forward)
    {
        (Corner[] old, Mark[] oldMarks, List<Crossing> crossings) = (cell.Corners, cell.Marks, solver.Crossings);
        int between = Wrap(to.Side - from.Side, old.Length);
        var corners = new Corner[between + 2];
        corners[0] = Corner.OnCut(cut.Axis, cut.Position, from.Along, old[from.Side].Border);
        for (int i = 1; i <= between; i++)
        {
            corners[i] = old[Wrap(from.Side + i - old.Length, old.Length)];
        }

        corners[^1] = Corner.OnCut(cut.Axis, cut.Position, to.Along, cut);

        int kept = to.Passed - from.Passed + (to.Side < from.Side ? oldMarks.Length : 0);
        Mark[] marks = kept + crossings.Count == 0 ? [] : new Mark[kept + crossings.Count];
        for (int i = 0; i < kept; i++)
        {
            Mark mark = oldMarks[Wrap(from.Passed + i - oldMarks.Length, oldMarks.Length)];
            marks[i] = mark with { Side = Wrap(mark.Side - from.Side, old.Length) };
        }

        for (int i = 0; i < crossings.Count; i++)
        {
            marks[kept + i] = new Mark(crossings[forward ? i : crossings.Count - 1 - i], between + 1, forward);
        }

        var half = new Cell(cell.Chart, corners, marks, from.Run) { Routes = cell.Routes, Depth = cell.Depth + 1 };
        half.Walls = cell.Walls.Length == 0 ? cell.Walls : WallsOf(half, cell.Walls);
        half.Stall = half.Walls.Length < cell.Walls.Length ? 0 : cell.Stall + 1;
        return half;
    }

    private static int Wrap(int index, int count) => index < 0 ? index + count : index;

    /// <summary>A wall that meets a cell crosses its border or lies inside it.</summary>
    private int[] WallsOf(Cell cell, int[] walls)
    {
        HashSet<int> crossing = [.. cell.Marks.Select(mark => mark.Crossing.Wall)];
        return Array.FindAll(walls, wall => crossing.Contains(wall) ||
            (cell.MayContain(cell.Chart.Corner(outline.Walls[wall].From)) &&
                cell.MayContain(cell.Chart.Corner(outline.Walls[wall].To))));
    }

    /// <summary>An end of the cut: its side, how many marks precede it, its place along the cut, and its run.</summary>
    private readonly record struct End(int Side, int Passed, Interval Along, Run Run);
}
