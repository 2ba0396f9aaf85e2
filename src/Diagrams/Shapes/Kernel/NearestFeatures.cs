namespace ExactVoronoi.Shapes;

/// <summary>Which features are nearest to a point, and in which order their cells lie around it.</summary>
internal static class NearestFeatures
{
    /// <summary>The features whose closed cells hold a point.</summary>
    /// <param name="point">The point.</param>
    /// <param name="candidates">All of those features, and others.</param>
    /// <param name="known">Some of them that tie by the point's construction, which saves proving it.</param>
    public static List<Feature> At(
        LazyPoint point, ReadOnlySpan<Feature> candidates, params ReadOnlySpan<Feature> known)
    {
        List<Feature> tied = [];
        foreach (Feature feature in known)
        {
            if (!tied.Contains(feature))
            {
                tied.Add(feature);
            }
        }

        Interval least = tied.Count > 0 ? Distance(tied[0], point) : default;
        foreach (Feature feature in candidates)
        {
            Interval distance = Distance(feature, point);
            int order = tied.Count > 0 ? (distance - least).Sign : -1;
            if (order > 0 || distance.Sign < 0 || tied.Contains(feature)
                || (feature is Side side && !(side.Spans(point) && side.Line.SideOf(point) >= 0)))
            {
                continue;
            }

            order = order != 0 ? order : CompareExactly(feature, tied[0], point.Exact);
            if (order < 0)
            {
                tied.Clear();
                least = distance;
            }

            if (order <= 0)
            {
                tied.Add(feature);
            }
        }

        return tied;
    }

    /// <summary>All features that tie at a point, counterclockwise around it.</summary>
    public static Feature[] Fan(LazyPoint point, List<Feature> tied)
    {
        if (tied.Count <= 2)
        {
            return [.. tied];
        }

        // Both sides of a segment tie only on it, and with more features only at its end.
        if (tied.Find(feature => feature is Side) is Side side && tied.Contains(side.Twin))
        {
            bool isAtStart = new RationalDirection(side.Line).Compare(point, side.Start.Position) == 0;
            return (isAtStart ? side.Start : side.End).Fan();
        }

        // Cells lie in the angular order of their distances' gradients. The two cells of a secondary edge have the same
        // gradient, and are ordered by their link.
        HomogeneousPoint? exact = null;
        RealVector Gradient(Feature feature) =>
            (feature as Side ?? tied.Find(other => other == feature.Next || other == feature.Previous)) is Side normal
                ? normal.Line.Direction.Left
                : (exact ??= point.Exact).From(feature.From);
        (Feature Feature, RealVector Gradient)[] fan = [.. tied.Select(feature => (feature, Gradient(feature)))];
        Array.Sort(fan, (a, b) => a.Feature == b.Feature ? 0
            : RealVector.CompareAngles(a.Gradient, b.Gradient) is not 0 and var order ? order
            : a.Feature.Next == b.Feature ? -1 : 1);
        return Array.ConvertAll(fan, entry => entry.Feature);
    }

    /// <summary>The distance to a node, or the height above a side's line.</summary>
    public static Interval Distance(Feature feature, LazyPoint point) => feature is Side side
        ? side.Line.Height(point.X, point.Y)
        : Interval.Length(point.X - feature.From.X, point.Y - feature.From.Y);

    private static int CompareExactly(Feature a, Feature b, HomogeneousPoint point)
    {
        (Real Numerator, Real Denominator) Square(Feature feature)
        {
            if (feature is not Side { Line: var line })
            {
                RealVector away = point.From(feature.From);
                return (away.Dot(away), Real.One);
            }

            Real height = line.Height(point);
            return (height * height, line.Direction.Dot(line.Direction));
        }

        (var first, var second) = (Square(a), Square(b));
        return ((first.Numerator * second.Denominator) - (second.Numerator * first.Denominator)).Sign;
    }
}
