namespace ExactVoronoi.Windows;

/// <summary>A point to compare with corners and walls: intervals as a filter, and its exact value.</summary>
internal readonly struct QueryPoint(Interval x, Interval y, Func<RationalPoint> exact)
{
    /// <summary>Compares by x and then by y.</summary>
    public int CompareTo(Point corner)
    {
        if ((x - corner.X).Sign is not 0 and var sign)
        {
            return sign;
        }

        RationalPoint offset = exact() - corner;
        return offset.X.Sign != 0 ? offset.X.Sign : offset.Y.Sign;
    }

    /// <summary>1 on the left of the line from a to b, -1 on its right, and 0 on it.</summary>
    public int SideOf(Point a, Point b)
    {
        Interval area = (((Interval)b.X - a.X) * (y - a.Y)) - (((Interval)b.Y - a.Y) * (x - a.X));
        return area.Sign != 0 ? area.Sign : ((RationalPoint)b - a).Cross(exact() - a).Sign;
    }
}
