namespace ExactVoronoi.Location.Tests;

/// <summary>
/// The mobile facilities' cost by its definition: the least d² + α²t², summed over a grid of midpoints.
/// </summary>
internal static class MobileOracle
{
    /// <summary>The places of a grid over a window's bounds that are in the window, weighted by a density.</summary>
    public static (Point At, double Weight)[] Grid(Window window, Demand demand, int side)
    {
        Box box = window.Bounds;
        return [..
            from i in Enumerable.Range(0, side)
            from j in Enumerable.Range(0, side)
            let at = new Point(box.MinX + ((i + 0.5) / side * box.Width), box.MinY + ((j + 0.5) / side * box.Height))
            where window.Contains(at)
            select (at, demand.DensityAt(at))];
    }

    public static double Cost(
        IReadOnlyList<Point> facilities, int period, double alpha, (Point At, double Weight)[] places, int times)
    {
        double sum = 0;
        foreach ((Point at, double weight) in places)
        {
            double[] squares = [.. facilities.Select(f => Math.Pow(f.X - at.X, 2) + Math.Pow(f.Y - at.Y, 2))];
            for (int step = 0; step < times; step++)
            {
                double least = double.MaxValue;
                for (int i = 0; i < squares.Length; i++)
                {
                    double gap = Math.Abs(((step + 0.5) / times * period) - (i / (squares.Length / period)));
                    double wait = alpha * Math.Min(gap, period - gap);
                    least = Math.Min(least, squares[i] + (wait * wait));
                }

                sum += weight * least / times;
            }
        }

        return sum / places.Sum(place => place.Weight);
    }
}
