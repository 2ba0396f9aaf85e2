namespace ExactVoronoi.Verification;

/// <summary>
/// Branch and bound for the shortest tours from one point. Stops are inserted one by one. By the triangle inequality an
/// insertion never shortens a tour, so a partial tour that is already too long is dropped.
/// </summary>
internal sealed class ExhaustiveTourSearch<T>
    where T : struct, IReal<T>
{
    private readonly TourDefinition definition;
    private readonly RealPoint<T> home;
    private readonly int mostTours;
    private readonly CancellationToken cancellation;
    private readonly List<int> stops = [];
    private readonly List<(int[] Tour, T Length)> found = [];
    private T bound;

    public ExhaustiveTourSearch(
        TourDefinition definition,
        DyadicPoint home,
        IReadOnlyList<int> known,
        int mostTours,
        CancellationToken cancellation)
    {
        (this.definition, this.mostTours, this.cancellation) = (definition, mostTours, cancellation);
        this.home = RealPoint<T>.From(home);
        bound = Widen(definition.Length(known, this.home));
    }

    private bool HasTooMany => found.Count > mostTours;

    /// <summary>
    /// Bounds the error of a difference of two lengths from a point. Let u = 2^-Bits. A length is built from at most 23
    /// distances, none longer than the whole. Each has an error of 3 u, and adding it costs another u, which makes 92 u
    /// of the length. Rounding the point changes a length by 2 u of the point's size. For two lengths, both terms stay
    /// below 256 u.
    /// </summary>
    public static double ErrorBound(T length, RealPoint<T> home) =>
        Math.ScaleB(length.ToDouble() + home.Size, 8 - T.Bits);

    /// <summary>The tours that are within the error bound of the shortest, or null if there are too many.</summary>
    public List<int[]>? Run()
    {
        Extend(default);
        return HasTooMany ? null : found.ConvertAll(entry => entry.Tour);
    }

    private static bool Exceeds(T a, T b) => (a - b).ToDouble() > 0;

    private static T Distance(RealPoint<T> point, in Box box) =>
        new RealPoint<T>(Beyond(point.X, box.MinX, box.MaxX), Beyond(point.Y, box.MinY, box.MaxY)).Length;

    private static T Beyond(T value, T min, T max) =>
        Exceeds(min, value) ? min - value : Exceeds(value, max) ? value - max : default;

    /// <summary>A lower bound on the path from a gap's start to its end by way of any point of a box.</summary>
    private static T LowerBound(in Gap gap, in Box box)
    {
        if (gap.To is not { } to)
        {
            return Distance(gap.From, box);
        }

        (T first, T second) = (Distance(gap.From, box), Distance(to, box));
        if (Math.Min(first.ToDouble(), second.ToDouble()) <= box.Width + box.Height)
        {
            return first + second;
        }

        // The path's length is convex in the point, so it is above its tangent plane at the box's center. Far from both
        // ends, that is the tighter bound.
        RealPoint<T> center = new(box.Center.X, box.Center.Y), there = center - gap.From, back = center - to;
        (T thereLength, T backLength) = (there.Length, back.Length);
        RealPoint<T> slope = (1 / thereLength * there) + (1 / backLength * back);
        RealPoint<T> lowest =
            new(slope.X.ToDouble() > 0 ? box.MinX : box.MaxX, slope.Y.ToDouble() > 0 ? box.MinY : box.MaxY);
        return thereLength + backLength + slope.Dot(lowest - center);
    }

    private T Widen(T length) => length + ErrorBound(length, home);

    /// <summary>
    /// Inserts one more stop. Without classes, it is appended. With classes, it is of the rarest class that is left,
    /// and is tried at every allowed index.
    /// </summary>
    private void Extend(T length)
    {
        cancellation.ThrowIfCancellationRequested();
        if (stops.Count == definition.Rule.Stops)
        {
            Record(length);
            return;
        }

        int kind = definition.HasClasses ? definition.RarestFirst[stops.Count] : 0;
        int first = !definition.HasClasses ? stops.Count : definition.Rule.HasFixedOrder ? PlaceOf(kind) : 0;
        int last = definition.Rule.HasFixedOrder ? first : stops.Count;
        for (int place = first; place <= last; place++)
        {
            RealPoint<T> from = place == 0 ? home : definition.At<T>(stops[place - 1]);
            RealPoint<T>? to = place < stops.Count ? definition.At<T>(stops[place])
                : definition.Rule.IsOpen ? null : home;
            T rest = to is { } end ? length - (end - from).Length : length;
            Fill(new Gap(place, from, to, rest), definition.Pool.Trees[kind], default);
        }
    }

    private int PlaceOf(int kind) => stops.Count(stop => definition.Pool.ClassOf[stop] < kind);

    /// <summary>Tries the sites of a subtree in a gap, the more promising half first.</summary>
    private void Fill(in Gap gap, BoxTree node, T lowerBound)
    {
        if (HasTooMany || Exceeds(gap.Rest + lowerBound, bound))
        {
            return;
        }

        if (node.Halves is var (low, high))
        {
            (T lowBound, T highBound) = (LowerBound(gap, low.Box), LowerBound(gap, high.Box));
            bool highFirst = Exceeds(lowBound, highBound);
            Fill(gap, highFirst ? high : low, highFirst ? highBound : lowBound);
            Fill(gap, highFirst ? low : high, highFirst ? lowBound : highBound);
        }

        foreach (int site in node.Sites)
        {
            RealPoint<T> stop = definition.At<T>(site);
            T length = gap.Rest + (stop - gap.From).Length + (gap.To is { } to ? (stop - to).Length : default);
            if (!Exceeds(length, bound) && !HasTooMany && IsAvailable(site))
            {
                stops.Insert(gap.Place, site);
                Extend(length);
                stops.RemoveAt(gap.Place);
            }
        }
    }

    /// <summary>Whether a site is unused, and its earlier duplicate, if any, is used.</summary>
    private bool IsAvailable(int site) => !stops.Contains(site)
        && definition.Pool.EarlierDuplicate[site] is var earlier
        && (earlier == SitePool.None || stops.Contains(earlier));

    private void Record(T length)
    {
        if (Exceeds(bound, Widen(length)))
        {
            bound = Widen(length);
            found.RemoveAll(entry => Exceeds(entry.Length, bound));
        }

        if (!definition.IsReversible || stops[0] < stops[^1])
        {
            found.Add(([.. stops], length));
        }
    }

    /// <summary>
    /// An index at which a stop can be inserted, its neighbors, and the length of the rest of the tour. The last gap of
    /// an open tour has no end.
    /// </summary>
    private readonly record struct Gap(int Place, RealPoint<T> From, RealPoint<T>? To, T Rest);
}
