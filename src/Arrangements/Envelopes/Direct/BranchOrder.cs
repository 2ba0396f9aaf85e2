using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Orders tips along a hyperbola branch with the foci a and c. It is a graph over the normal of its axis, so
/// (c - a) × (x - a) rises along it when a is on the left.
/// </summary>
internal static class BranchOrder
{
    /// <summary>The index of the end that follows a start, or -1 if the places are too large to tell.</summary>
    /// <param name="left">The route on the left.</param>
    /// <param name="right">The route on the right.</param>
    /// <param name="tips">All tips of these two routes.</param>
    /// <param name="start">The index of the start.</param>
    public static int Next(Route left, Route right, ReadOnlySpan<Tip> tips, int start)
    {
        FocalTerms terms = FocalTerms.Of(left, right);
        (Point a, Point c) = (left.Foci.Points[terms.A], left.Foci.Points[terms.C]);
        (Interval from, Interval least, int next) = (Height(a, c, tips[start].Place), 0, -1);
        for (int i = 0; i < tips.Length; i++)
        {
            if (i != start)
            {
                Interval height = Height(a, c, tips[i].Place);
                (int ahead, int nearer) = ((height - from).Sign, next < 0 ? 1 : (least - height).Sign);
                if (ahead == 0 || nearer == 0)
                {
                    return -1;
                }

                (least, next) = ahead > 0 && nearer > 0 ? (height, i) : (least, next);
            }
        }

        return next >= 0 && !tips[next].IsStart ? next : -1;
    }

    private static Interval Height(Point a, Point c, in Box box) =>
        (Interval.Rounded(c.X - a.X) * (Interval.Between(box.MinY, box.MaxY) - a.Y)) -
        (Interval.Rounded(c.Y - a.Y) * (Interval.Between(box.MinX, box.MaxX) - a.X));
}
