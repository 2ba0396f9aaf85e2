namespace ExactVoronoi.Shapes;

/// <summary>
/// Drops features that are nearest nowhere on a piece of a cut, ties included. It works in plain doubles, with
/// <see cref="Feature.RelativeError"/> for their errors. In the counts, M is |from| + |to|, S is the size of the
/// feature that is tested, and B is the size of the one that it is compared with.
/// </summary>
internal static class FeatureFilter
{
    private const int LeastForBand = 48;

    // Exceeds what a length loses if its square underflows.
    private const double Tiny = 1e-150;

    /// <summary>Writes the features that remain, and returns their number.</summary>
    public static int Apply(ReadOnlySpan<Feature> features, Axis axis, Point from, Point to, Span<Feature> kept)
    {
        double baseError =
            Tiny + (Feature.RelativeError * (Math.Abs(from.X) + Math.Abs(from.Y) + Math.Abs(to.X) + Math.Abs(to.Y)));
        if (features.Length >= LeastForBand)
        {
            features = kept[..KeepBand(features, axis, from, to, baseError, kept)];
        }

        // Distances are convex along the cut. So that of the feature nearest to the middle is below its chord, and
        // every other is above its tangent at the middle. A feature is dominated if its tangent is above that chord at
        // both ends.
        //
        // Any vector no longer than 1 gives a line below the distance, and any point of the best feature gives a chord
        // above it. So the errors of the middle, of the unit vector's direction and of OffsetFrom's share do not count.
        // The tangent is off by 3u M + 3u S from the two calls of Along, u S from the end, u (M + S) from the
        // difference, and 5u (M + S) since the unit vector may be that much too long. The chord is off by u B each from
        // the end, the feature's vector and its multiple, and by u (M + B) each from two differences, the square, the
        // root and the sum with the error. The total is u (14 M + 10 S + 8 B).
        Point middle = new(0.5 * (from.X + to.X), 0.5 * (from.Y + to.Y));
        (Feature best, double least) = (features[0], double.PositiveInfinity);
        foreach (Feature feature in features)
        {
            if (Square(OffsetFrom(feature, middle)) is var square && square < least)
            {
                (best, least) = (feature, square);
            }
        }

        double atFrom = Math.Sqrt(Square(OffsetFrom(best, from))), atTo = Math.Sqrt(Square(OffsetFrom(best, to)));
        baseError += Feature.RelativeError * best.Size;
        int count = 0;
        foreach (Feature feature in features)
        {
            Point offset = OffsetFrom(feature, middle);
            double shrink = 1 / (Math.Sqrt(Square(offset)) + Tiny),
                error = baseError + (Feature.RelativeError * feature.Size);
            Point unit = new(offset.X * shrink, offset.Y * shrink);
            double support = Math.Max(Along(unit, middle, feature.From), Along(unit, middle, feature.To));
            bool isDominated = Along(unit, middle, from) - support > atFrom + error
                && Along(unit, middle, to) - support > atTo + error;
            if (!isDominated && feature.DomainMayMeet(from, to, baseError))
            {
                kept[count++] = feature;
            }
        }

        return count >= LeastForBand && least > 1e12 * Square(Between(best.From, kept[count / 2].From))
            ? KeepFront(kept[..count], from, middle, to)
            : count;
    }

    /// <summary>
    /// Keeps the features in a band around the cut. The cut is divided into equal parts, and in each the distance to
    /// some feature's end bounds the least distance. The band is as wide as the largest of these bounds.
    /// </summary>
    private static int KeepBand(
        ReadOnlySpan<Feature> features, Axis axis, Point from, Point to, double baseError, Span<Feature> kept)
    {
        Point Turned(Point point) => axis == Axis.X ? point : new Point(point.Y, point.X);
        (from, to) = (Turned(from), Turned(to));
        Span<double> reach = stackalloc double[Math.Min((int)Math.Sqrt(features.Length), 1024)];
        reach.Fill(double.PositiveInfinity);
        double step = (to.Y - from.Y) / reach.Length;
        foreach (Feature feature in features)
        {
            Point end = Turned(feature.From);
            double place = (end.Y - from.Y) / step;
            int part = place >= reach.Length ? reach.Length - 1 : place > 0 ? (int)place : 0;
            double bound = Math.Abs(end.X - from.X) + Math.Abs(end.Y - (from.Y + ((part + 0.5) * step)));
            reach[part] = bound < reach[part] ? bound : reach[part];
        }

        for (int i = 1; i < reach.Length; i++)
        {
            reach[i] = Math.Min(reach[i], reach[i - 1] + step);
            reach[^(i + 1)] = Math.Min(reach[^(i + 1)], reach[^i] + step);
        }

        double band = 0;
        foreach (double bound in reach)
        {
            band = Math.Max(band, bound);
        }

        // Half a step reaches from a part's middle to its ends. The factor covers the roundings that are relative to
        // the band: 3 in a bound, at most 2046 in passing it on, and 4 from here on. Those relative to M are 2 in a
        // part's middle, 2 in the length of all steps, 1 in the feature's end and 1 in the box.
        band = ((band + step) * (1 + 1e-9)) + baseError;
        Box near = Axes.Segment(axis, from.X, from.Y, to.Y).Inflate(Axis.X, band).Inflate(Axis.Y, band);
        int count = 0;
        foreach (Feature feature in features)
        {
            if (feature.MayTouch(near))
            {
                kept[count++] = feature;
            }
        }

        return count;
    }

    /// <summary>
    /// Far from a tiny cluster, rounding hides the differences between distances. But a feature is dominated if, seen
    /// from the whole piece, it lies behind an end of another. That test's error shrinks with the cluster.
    /// </summary>
    private static int KeepFront(Span<Feature> features, Point from, Point middle, Point to)
    {
        Feature front = features[0];
        foreach (Feature feature in features)
        {
            Point step = Between(front.From, feature.From);
            front = 2 * Along(step, front.From, middle) > Square(step) ? feature : front;
        }

        (Point first, Point last) = (Between(front.From, from), Between(front.From, to));
        double reach = Math.Sqrt(Square(first)) + Math.Sqrt(Square(last)) + front.Size;
        int count = 0;
        foreach (Feature feature in features)
        {
            // The two differences, the product and the sum in Along give 4u reach (S + B). The rounding of the two
            // features' ends adds u (S + B) times the length of first or last, and u B (S + B): 5 roundings in all.
            // If a square in the reach underflows, S + B makes up for it, or else the whole product underflows.
            double limit =
                -(Feature.RelativeError * (feature.Size + front.Size) * (reach + feature.Size)) - Interval.Underflow;
            bool IsBehind(Point end) => Along(first, front.From, end) < limit && Along(last, front.From, end) < limit;
            if (!IsBehind(feature.From) || !IsBehind(feature.To))
            {
                features[count++] = feature;
            }
        }

        return count;
    }

    /// <summary>The vector to a point from about its nearest point of a feature.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point OffsetFrom(Feature feature, Point point)
    {
        Point offset = new(point.X - feature.From.X, point.Y - feature.From.Y);
        Point along = new(feature.To.X - feature.From.X, feature.To.Y - feature.From.Y);
        double dot = (offset.X * along.X) + (offset.Y * along.Y), square = Square(along);
        double share = dot <= 0 ? 0 : dot >= square ? 1 : dot / square;
        return new Point(offset.X - (share * along.X), offset.Y - (share * along.Y));
    }

    private static Point Between(Point from, Point to) => new(to.X - from.X, to.Y - from.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Square(Point vector) => (vector.X * vector.X) + (vector.Y * vector.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Along(Point unit, Point from, Point to) =>
        (unit.X * (to.X - from.X)) + (unit.Y * (to.Y - from.Y));
}
