namespace ExactVoronoi.Location.Costs;

/// <summary>The weighted points that one facility serves, and the search for its best place among them.</summary>
internal readonly struct Cluster(PlacementProblem problem, ArraySegment<(Point At, double Weight)> points)
{
    private const int MostHalvings = 30, Bisections = 56;

    /// <summary>
    /// The moments, with Weiszfeld's estimate as the Hessian. The cost has a kink at a point that coincides with the
    /// facility: it resists any move with its weight times the cost's slope at zero. The gradient is shortened by that
    /// resistance, which gives the steepest descent (Vardi and Zhang).
    /// </summary>
    public Moments MomentsAt(Point facility)
    {
        double mass = 0, cost = 0, curvature = 0, resistance = 0;
        Point gradient = default;
        double epsilon = 8 * problem.ServiceArea.Resolution;
        foreach ((Point at, double weight) in points)
        {
            double distance = problem.ApproxMetric.Length(at - facility, out Point normal);
            double slope = problem.Cost.SlopeAt(Math.Max(distance, epsilon));
            (mass, cost) = (mass + weight, cost + (weight * problem.Cost.At(distance)));
            if (distance <= epsilon && problem.Cost.Power != 2)
            {
                resistance += weight * slope;
                continue;
            }

            distance = Math.Max(distance, epsilon);
            gradient -= weight * slope * normal;
            curvature += weight * Math.Max(slope / distance, problem.Cost.CurvatureAt(distance, slope));
        }

        double steepness = double.Hypot(gradient.X, gradient.Y);
        gradient = steepness > resistance ? (1 - (resistance / steepness)) * gradient : default;
        return new Moments(mass, cost, gradient, SymmetricMatrix.Scalar(curvature));
    }

    /// <summary>A place in the window where these points pay less, or else the same place.</summary>
    public Point Improve(Point facility)
    {
        if (points.Count == 0)
        {
            return facility;
        }

        (Point At, double Cost) best = (facility, CostAt(facility));
        if (problem.ApproxMetric.IsL1 && problem.Cost.Power == 1
            && new Point(Median(point => point.X), Median(point => point.Y)) is var median
            && problem.ServiceArea.Contains(median))
        {
            Try(median, ref best);
        }
        else if (problem.ApproxMetric.IsEuclidean)
        {
            FollowGradient(ref best);
        }
        else
        {
            FollowDirections(ref best);
        }

        // The optimum is often one of the points, which steps would only approach.
        Point end = best.At;
        Try(points.MinBy(point => (point.At - end).Dot(point.At - end)).At, ref best);
        return best.At;
    }

    private double CostAt(Point facility)
    {
        double cost = 0;
        foreach ((Point at, double weight) in points)
        {
            cost += weight * problem.Cost.At(problem.ApproxMetric.Length(at - facility));
        }

        return cost;
    }

    private bool Try(Point place, ref (Point At, double Cost) best)
    {
        place = problem.ServiceArea.Project(place);
        double cost = CostAt(place);
        bool better = cost < best.Cost;
        best = better ? (place, cost) : best;
        return better;
    }

    private double Median(Func<Point, double> coordinate)
    {
        double[] keys = [.. points.Select(point => coordinate(point.At))];
        double[] weights = [.. points.Select(point => point.Weight)];
        Array.Sort(keys, weights);
        double rest = 0.5 * weights.Sum();
        return keys[Array.FindIndex(weights, weight => (rest -= weight) <= 0)];
    }

    /// <summary>Weiszfeld's step, doubled while that gains, or else halved until it does.</summary>
    private void FollowGradient(ref (Point At, double Cost) best)
    {
        (Point from, Moments moments) = (best.At, MomentsAt(best.At));
        if (moments.Gradient == default)
        {
            return;
        }

        Point step = moments.Gradient / -moments.Hessian.XX;
        if (!Try(from + step, ref best))
        {
            Shorten(0.5 * step, ref best);
            return;
        }

        while (problem.Cost.Power != 2 && Try(from + (2 * step), ref best))
        {
            step = 2 * step;
        }
    }

    /// <summary>
    /// The cost has kinks only along the metric's directions. So a place is best if no move along one of those gains,
    /// nor one along the outline.
    /// </summary>
    private void FollowDirections(ref (Point At, double Cost) best)
    {
        Point[] corners = problem.ApproxMetric.Corners;
        for (int i = 0; i <= corners.Length / 2; i++)
        {
            Point direction = i < corners.Length / 2 ? corners[i] : problem.ServiceArea.NearestWall(best.At).Direction;
            Shorten(LowestAlong(best.At, direction) * direction, ref best);
        }
    }

    private void Shorten(Point step, ref (Point At, double Cost) best)
    {
        for (int i = 0; i < MostHalvings && best.At + step != best.At && !Try(best.At + step, ref best); i++)
        {
            step = 0.5 * step;
        }
    }

    /// <summary>The signed step along a direction to the lowest cost, by bisection on the sign of the slope.</summary>
    private double LowestAlong(Point from, Point direction)
    {
        double reach = points.Max(point => (point.At - from).Norm()) * 2, epsilon = 4 * problem.ServiceArea.Resolution;
        double side = SlopeAt(from + (epsilon * direction), direction) < 0 ? 1
            : SlopeAt(from - (epsilon * direction), direction) > 0 ? -1
            : 0;
        (double low, double high) = (0, side * reach);
        for (int i = 0; i < Bisections && side != 0; i++)
        {
            double middle = 0.5 * (low + high);
            (low, high) = side * SlopeAt(from + (middle * direction), direction) < 0 ? (middle, high) : (low, middle);
        }

        return high;
    }

    private double SlopeAt(Point facility, Point direction)
    {
        double slope = 0;
        foreach ((Point at, double weight) in points)
        {
            double distance = problem.ApproxMetric.Length(facility - at, out Point normal);
            slope += distance > 0 ? weight * problem.Cost.SlopeAt(distance) * normal.Dot(direction) : 0;
        }

        return slope;
    }
}
