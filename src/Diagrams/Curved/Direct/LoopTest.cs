namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that no edge without a vertex closes around a <see cref="SpecialPointKind.Minimum"/> in a cell.
/// </summary>
/// <remarks>
/// Inside the innermost such edge only its inner route wins, so no endpoint and no point of the cell's boundary is
/// there. A path from the minimum to one of those would have to cross the edge, where the two routes tie. So it is
/// enough to find such a path along which the inner route is cheaper throughout.
/// </remarks>
internal sealed class LoopTest
{
    private const int MostSteps = 128;

    private readonly DominanceFilter filter = new();
    private readonly Route[] pair = new Route[2];

    // For each inner route's key, its minima that have no path yet.
    private readonly Dictionary<long, List<int>> open = [];
    private int stepsLeft;

    /// <summary>Adds the places of the minima for which it finds no path.</summary>
    public void Examine(
        ReadOnlySpan<SpecialPoint> specials, ReadOnlySpan<ArcEndpoint> endpoints, in Box cell, List<Box> failures)
    {
        open.Clear();
        for (int i = 0; i < specials.Length; i++)
        {
            if (specials[i].Kind == SpecialPointKind.Minimum)
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(open, specials[i].A.Key, out _) ??= []).Add(i);
            }
        }

        for (int i = 0; i < endpoints.Length && open.Count > 0; i++)
        {
            TryReach(specials, endpoints[i], endpoints[i].Left, endpoints[i].Right);
            TryReach(specials, endpoints[i], endpoints[i].Right, endpoints[i].Left);
        }

        for (int i = 0; i < specials.Length && open.Count > 0; i++)
        {
            if (open.GetValueOrDefault(specials[i].A.Key)?.Contains(i) is true && !ReachesBoundary(specials[i], cell))
            {
                failures.Add(specials[i].Place);
            }
        }
    }

    private static Box At(double x, double y) => new(x, y, x, y);

    private void TryReach(ReadOnlySpan<SpecialPoint> specials, in ArcEndpoint endpoint, Route inner, Route neighbor)
    {
        if (!open.TryGetValue(inner.Key, out List<int>? minima))
        {
            return;
        }

        // Any point of a crossing's place is on the boundary.
        Box goal = endpoint.Owner == 0 ? At(endpoint.Place.Center.X, endpoint.Place.Center.Y) : endpoint.Place;
        for (int i = minima.Count - 1; i >= 0; i--)
        {
            if (specials[minima[i]].B.Key != neighbor.Key && Reaches(specials[minima[i]], goal))
            {
                minima.RemoveAt(i);
            }
        }
    }

    private bool ReachesBoundary(in SpecialPoint minimum, in Box cell)
    {
        (double x, double y) = minimum.Center;
        return Reaches(minimum, At(cell.MinX, y)) || Reaches(minimum, At(cell.MaxX, y)) ||
            Reaches(minimum, At(x, cell.MinY)) || Reaches(minimum, At(x, cell.MaxY));
    }

    private bool Reaches(in SpecialPoint minimum, in Box goal)
    {
        (pair[0], pair[1], stepsLeft) = (minimum.A, minimum.B, MostSteps);
        return CostDifference.Sign(pair[0], pair[1], goal.Center, goal.Width + goal.Height) < 0 &&
            CostDifference.Sign(pair[0], pair[1], minimum.Center, 2 * minimum.Half) < 0 &&
            IsCheaperAlong(minimum.Center, goal.Center);
    }

    /// <summary>The middle of a segment is rounded, which only bends the path.</summary>
    private bool IsCheaperAlong(Point from, Point to)
    {
        if (filter.SoleWinner(pair, new Quadrilateral(from, to, to, from)) == 0)
        {
            return true;
        }

        var middle = new Point(0.5 * (from.X + to.X), 0.5 * (from.Y + to.Y));
        return --stepsLeft > 0 && CostDifference.Sign(pair[0], pair[1], middle) < 0 &&
            IsCheaperAlong(middle, to) && IsCheaperAlong(from, middle);
    }
}
