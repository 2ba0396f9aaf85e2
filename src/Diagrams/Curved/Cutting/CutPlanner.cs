namespace ExactVoronoi.Curved;

/// <summary>
/// Chooses the direction of a cell's next cut. Square cells would never get down to the width of a sliver that is 1e-16
/// wide and as long as the window. So when the curves of a failed test closely follow a line, cells are made thin along
/// it. Any choice is correct; a poor one is only slow.
/// </summary>
internal sealed class CutPlanner(RouteCandidates candidates, Outline outline)
{
    private const int DepthForSlivers = 6;
    private const int NewtonSteps = 3;

    // A band is worth a cut if its cell is this many times wider. One cut stays within the precision of a chart.
    private const int BandRatio = 16, MostHalvingsSpared = 28;

    // A curve follows a line if its function is this many times smaller on the line than a cell's width from it.
    // Leaving the root chart is costly, so a larger ratio is required there.
    private const double Closeness = 8, ClosenessInRoot = 32;

    /// <summary>
    /// The line that the curves of a failed test follow, if any, and the axis whose cuts run along it, if any. The
    /// candidates must have been started on this cell.
    /// </summary>
    public (Line Line, Axis? Axis)? FindSliver(RouteCell cell, FailedTest? failure)
    {
        if (!candidates.UsesTightBounds || cell.Depth < DepthForSlivers || failure is not var (first, second))
        {
            return null;
        }

        Equation[] equations = second is null ? [first] : [first, second.Value];
        double best = candidates.Chart.IsRoot ? 1 / ClosenessInRoot : 1 / Closeness;
        (Func<Line>? found, Axis? foundAxis) = (null, null);
        foreach ((Jet plane, Func<Line> exact) in LinesToTry(cell.Sliver, equations))
        {
            double looseness = Math.Abs(plane.Value.Mid) < 1.5 * plane.Variation(candidates.Box)
                ? Looseness(equations, plane, best)
                : 1;
            if (!(looseness < best))
            {
                continue;
            }

            // An exact tie has no width to get down to, and a line close to it is no better.
            if (equations.All(equation => IsZeroOn(equation, exact())))
            {
                return null;
            }

            // Turning the cell costs a new chart, so a line must be clearly better than one that needs none.
            (found, foundAxis) = (exact, AxisAlong(plane));
            best = foundAxis is null ? looseness : looseness / Closeness;
            if (foundAxis is not null && looseness < 1 / ClosenessInRoot)
            {
                break;
            }
        }

        return found is null ? null : (found(), foundAxis);
    }

    /// <summary>
    /// A cut just beside the narrow band along the cell's sliver in which all its crossings lie, if there is such a
    /// band. The part beyond is then likely to have no edge, and the halvings down to the band's width are spared.
    /// </summary>
    public (Axis Axis, double Position)? FindBand(RouteCell cell)
    {
        if (cell.Sliver is null || cell.Crossings.Length == 0 || cell.Walls.Length > 0)
        {
            return null;
        }

        CenteredBox box = candidates.Box;
        Jet line = candidates.Chart.Of(cell.Sliver).Over(box);
        Axis axis = box.Steeper(line.SlopeX.Mid, line.SlopeY.Mid);
        Interval rise = new(0, line.Slope(axis.Other()).Magnitude * box.Half(axis.Other()));
        Interval foot = (axis == Axis.X ? box.X : box.Y) - ((line.Value + rise) / line.Slope(axis));
        (double low, double high) = (foot.Low, foot.High);
        (double min, double max) = (cell.Box.Min(axis), cell.Box.Max(axis));
        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            Box local = crossing.Crossing.Local;
            (low, high) = (Math.Min(low, local.Min(axis)), Math.Max(high, local.Max(axis)));
        }

        double margin = Math.Max(0.5 * Math.E * (high - low), Math.ScaleB(max - min, -MostHalvingsSpared));
        return !(BandRatio * margin < max - min && margin > candidates.Chart.Precision.Thinnest) ? null
            : (axis, max - high > low - min ? high + margin : low - margin);
    }

    /// <summary>
    /// The axis of the longer side, unless the cell is thin and halving the shorter side tightens the bounds of the
    /// failed test more.
    /// </summary>
    public Axis Balance(RouteCell cell, FailedTest? failure)
    {
        CenteredBox box = candidates.Box;
        Axis longer = cell.Box.Longer(), shorter = longer.Other();
        if (!candidates.UsesTightBounds || cell.WasThinned || failure is not var (first, second) ||
            box.Half(longer) < 4 * box.Half(shorter) ||
            box.Half(shorter) < cell.Chart.Precision.Thinnest)
        {
            return longer;
        }

        double RemainderAfter(Axis halved)
        {
            DifferenceBounds probe = candidates.Probe(box.WithHalf(halved, box.Half(halved) / 2));
            Jet one = first.In(candidates, probe);
            return (second?.In(candidates, probe).Eliminate(one, box.Steeper(one.SlopeX.Mid, one.SlopeY.Mid)) ?? one)
                .Remainder;
        }

        return RemainderAfter(shorter) < RemainderAfter(longer) ? shorter : longer;
    }

    private Axis? AxisAlong(in Jet plane)
    {
        double alongX = Math.Abs(plane.SlopeX.Mid) * candidates.Box.HalfX;
        double alongY = Math.Abs(plane.SlopeY.Mid) * candidates.Box.HalfY;
        return alongY > 4 * alongX ? Axis.Y : alongX > 4 * alongY ? Axis.X : null;
    }

    private IEnumerable<(Jet Plane, Func<Line> Exact)> LinesToTry(Line? last, Equation[] equations)
    {
        foreach (Line line in equations.Where(equation => equation.IsWall).Select(wall => outline.LineOf(wall.Wall))
            .Append(last).OfType<Line>())
        {
            yield return (candidates.Chart.Of(line).Over(candidates.Box), () => line);
        }

        foreach (SpecialLine line in equations.Where(equation => !equation.IsWall).SelectMany(pair =>
            candidates.BisectorOf(pair.I, pair.J).SpecialLines))
        {
            yield return (line.Over(candidates.Chart, candidates.Box), () => line.Exact);
        }

        if (equations.Length > 1 && ChordOf(equations[0]) is { } chord)
        {
            yield return chord;
        }
    }

    /// <summary>
    /// The line through a curve's points at both ends of the box. Seen from afar, a cluster's boundaries are parallel
    /// strips in a direction that none of their foci gives.
    /// </summary>
    private (Jet Plane, Func<Line> Exact)? ChordOf(Equation equation)
    {
        (CenteredBox box, Frame frame, Jet center) = (candidates.Box, candidates.Chart.Frame, equation.In(candidates));
        Axis across = box.Steeper(center.SlopeX.Mid, center.SlopeY.Mid);
        Point OnCurve(double side)
        {
            CenteredBox point = across == Axis.Y ? CenteredBox.At(box.X + (side * box.HalfX), box.Y)
                : CenteredBox.At(box.X, box.Y + (side * box.HalfY));
            for (int step = 0; step < NewtonSteps; step++)
            {
                Jet jet = equation.In(candidates, candidates.Probe(point));
                double shift = jet.Value.Mid / jet.Slope(across).Mid;
                point = across == Axis.Y ? point with { Y = point.Y - shift } : point with { X = point.X - shift };
            }

            return new Point(point.X, point.Y);
        }

        (Point from, Point to) = (OnCurve(-1), OnCurve(1));
        (double normalX, double normalY) = (to.Y - from.Y, from.X - to.X);
        double value = (normalX * (box.X - from.X)) + (normalY * (box.Y - from.Y));
        return double.IsFinite(value) && from != to
            ? (new Jet { Value = value, SlopeX = normalX, SlopeY = normalY }, () =>
                Line.Through(frame.ToGlobal(from), frame.ToGlobal(to)))
            : null;
    }

    /// <summary>Whether a function is exactly zero on a line, where that passes the box.</summary>
    private bool IsZeroOn(Equation equation, Line line)
    {
        if (equation.IsWall)
        {
            return outline.LineOf(equation.Wall).Coincides(line);
        }

        bool IsWithin(Line? limit) => limit is null || candidates.Chart.Of(limit).Over(candidates.Box).Value.Mid < 0;
        BisectorFacts bisector = candidates.BisectorOf(equation.I, equation.J);
        return bisector.ZeroLines.Any(zero => zero.Line.Coincides(line) && IsWithin(zero.Limit)) ||
            bisector.TouchLines.Any(
                touch => touch.Line.Coincides(line) && touch.Passes(candidates.Chart, candidates.Box));
    }

    /// <summary>
    /// How loosely some curves follow a line: the largest ratio of a function's size on the line to its size a cell's
    /// width away. Stops once a limit is reached.
    /// </summary>
    private double Looseness(Equation[] equations, in Jet plane, double limit)
    {
        double most = 0;
        for (int i = 0; i < equations.Length && most < limit; i++)
        {
            most = Math.Max(most, Looseness(equations[i], plane));
        }

        return most;
    }

    private double Looseness(Equation equation, in Jet plane)
    {
        CenteredBox box = candidates.Box;
        Axis across = box.Steeper(plane.SlopeX.Mid, plane.SlopeY.Mid), along = across.Other();
        (double onLine, double offLine) = (0, 0);
        foreach (double share in (ReadOnlySpan<double>)[-1, 0, 1])
        {
            double step = share * box.Half(along);
            double foot = -(plane.Value.Mid + (plane.Slope(along).Mid * step)) / plane.Slope(across).Mid;
            double Size(double offset)
            {
                CenteredBox point = across == Axis.Y ? CenteredBox.At(box.X + step, box.Y + offset)
                    : CenteredBox.At(box.X + offset, box.Y + step);
                Interval value = equation.In(candidates, candidates.Probe(point)).Value;
                return Math.Abs(value.Mid) - value.Radius;
            }

            onLine = Math.Max(onLine, Size(foot));
            offLine = Math.Max(offLine, Math.Max(Size(foot - box.Half(across)), Size(foot + box.Half(across))));
        }

        return onLine / offLine;
    }
}
