namespace ExactVoronoi.Curved;

/// <summary>
/// Guesses the rational points of a small cell at which all its routes may tie. A wrong or missing guess costs time,
/// and nothing else.
/// </summary>
internal static class RationalGuesses
{
    private const int MostLines = 6;

    // Shares of the coordinates: what doubles may misplace a point by, and what double-doubles may miss a tie by.
    private const double NearPoint = 1e-14, NearTie = 1e-28;

    public static IEnumerable<RationalPoint> In(RouteCell cell, Outline outline) =>
        Guesses(cell, outline).Where(point => MayTie(cell.Routes, point));

    private static bool MayTie(Route[] routes, RationalPoint exact)
    {
        var point = new RealPoint<DoubleDouble>(DoubleDouble.From(exact.X), DoubleDouble.From(exact.Y));
        DoubleDouble cost = routes[0].ExtendedCost(point);
        return Array.TrueForAll(routes, route => Math.Abs((route.ExtendedCost(point) - cost).High) <=
            NearTie * (Math.Abs(cost.High) + routes[0].Cancelled + route.Cancelled + point.Size));
    }

    /// <summary>
    /// The stops, the simplest fraction, and the crossings of walls and of the lines through or between two stops.
    /// </summary>
    private static IEnumerable<RationalPoint> Guesses(RouteCell cell, Outline outline)
    {
        DyadicPoint exactCenter = cell.Chart.Frame.ToGlobal(cell.Box.Center);
        Point center = exactCenter.ToPoint();
        double reach = cell.Box.Diagonal + (NearPoint * (Math.Abs(center.X) + Math.Abs(center.Y)));
        Point[] stops =
            [.. cell.Routes.SelectMany(route => route.Sites.Select(site => route.Foci.Points[site])).Distinct()];
        foreach (Point stop in stops.Where(stop => Math.Abs(stop.X - center.X) + Math.Abs(stop.Y - center.Y) <= reach))
        {
            yield return stop;
        }

        // Every interval has a fraction whose squared denominator is about the reciprocal of its width.
        RationalPoint simplest = SimplestFraction.Near(exactCenter, cell.Box.Diagonal / 2);
        double denominator = (double)BigInteger.Max(simplest.X.Denominator, simplest.Y.Denominator);
        if (16 * denominator * denominator * cell.Box.Diagonal < 1)
        {
            yield return simplest;
        }

        List<Line> lines = [];
        foreach (Line line in cell.Walls.Select(outline.LineOf).Concat(LinesNear(stops, center, reach)).Take(
            4 * MostLines))
        {
            if (lines.Count < MostLines && !lines.Exists(line.Coincides))
            {
                foreach (Line other in lines.Where(other => other.Normal.Cross(line.Normal).Sign != 0))
                {
                    yield return LineCrossing.Of(line, other);
                }

                lines.Add(line);
            }
        }
    }

    private static IEnumerable<Line> LinesNear(Point[] stops, Point center, double reach)
    {
        for (int i = 0; i < stops.Length; i++)
        {
            for (int j = i + 1; j < stops.Length; j++)
            {
                (Point a, Point b) = (stops[i], stops[j]);
                (double x, double y) = (center.X - ((a.X + b.X) / 2), center.Y - ((a.Y + b.Y) / 2));
                double allowed = reach * (Math.Abs(b.X - a.X) + Math.Abs(b.Y - a.Y));
                if (Math.Abs(((b.X - a.X) * y) - ((b.Y - a.Y) * x)) <= allowed)
                {
                    yield return Line.Through((RationalPoint)a, b);
                }

                if (Math.Abs(((b.X - a.X) * x) + ((b.Y - a.Y) * y)) <= allowed)
                {
                    yield return Line.Bisector(a, b);
                }
            }
        }
    }
}
