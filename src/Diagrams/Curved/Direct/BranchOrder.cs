namespace ExactVoronoi.Curved;

/// <summary>
/// Orders endpoints along a hyperbola branch with the foci a and c. It is a graph over the normal of its axis, so the
/// height (c - a) × (x - a) rises along it when a is on the left. On one arm, the distance from a rises with the
/// height's magnitude, which orders the endpoints of a branch that is too thin for their heights.
/// </summary>
internal static class BranchOrder
{
    private const int ManyEndpoints = 8;

    /// <summary>Sorts all endpoints of one branch. False if their places are too large to tell the order.</summary>
    public static bool TrySort(Span<ArcEndpoint> endpoints)
    {
        FocalTerms terms = FocalTerms.Of(endpoints[0].Left, endpoints[0].Right);
        (Point a, Point c) = (endpoints[0].Left.Foci.Points[terms.A], endpoints[0].Left.Foci.Points[terms.C]);
        if (endpoints.Length > ManyEndpoints)
        {
            // This leaves the insertion below little more to do than to prove the order.
            double[] heights = new double[endpoints.Length];
            for (int i = 0; i < endpoints.Length; i++)
            {
                heights[i] = Measure(a, c, endpoints[i].Place).Height.Mid;
            }

            heights.AsSpan().Sort(endpoints);
        }

        for (int sorted = 1; sorted < endpoints.Length; sorted++)
        {
            for (int i = sorted; i > 0; i--)
            {
                int order = Compare(a, c, endpoints[i - 1].Place, endpoints[i].Place);
                if (order == 0)
                {
                    return false;
                }

                if (order < 0)
                {
                    break;
                }

                (endpoints[i - 1], endpoints[i]) = (endpoints[i], endpoints[i - 1]);
            }
        }

        return true;
    }

    private static int Compare(Point a, Point c, in Box first, in Box second)
    {
        (Interval firstHeight, Interval firstDistance) = Measure(a, c, first);
        (Interval secondHeight, Interval secondDistance) = Measure(a, c, second);
        int order = (firstHeight - secondHeight).Sign;
        return order != 0 || firstHeight.Sign != secondHeight.Sign
            ? order
            : firstHeight.Sign * (firstDistance - secondDistance).Sign;
    }

    private static (Interval Height, Interval Distance) Measure(Point a, Point c, in Box box)
    {
        Interval x = Interval.Between(box.MinX, box.MaxX) - a.X, y = Interval.Between(box.MinY, box.MaxY) - a.Y;
        return ((Interval.Rounded(c.X - a.X) * y) - (Interval.Rounded(c.Y - a.Y) * x), Interval.Length(x, y));
    }
}
