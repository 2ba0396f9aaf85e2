using ExactVoronoi.Numerics;

namespace ExactVoronoi.Verification;

/// <summary>
/// Branch and bound for the shortest tours from one point. Stops are inserted one by one. By the triangle inequality
/// that never shortens a tour, so a part that is already too long is dropped.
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

    private bool IsCrowded => found.Count > mostTours;

    /// <summary>
    /// Bounds the error of a difference of two lengths from a point. With u = 2^-Bits, a length is built from at most
    /// 23 distances, none longer than it, each off by 3 u and added with an error of u: 92 u of the length. Rounding
    /// the point moves it by 2 u of the point's size.
    /// </summary>
    public static double Noise(T length, RealPoint<T> home) => Math.ScaleB(length.ToDouble() + home.Size, 8 - T.Bits);

    /// <summary>The tours within the noise of the shortest, or null if there are too many.</summary>
    public List<int[]>? Run()
    {
        Extend(default);
        return IsCrowded ? null : found.ConvertAll(entry => entry.Tour);
    }

    private static bool Exceeds(T a, T b) => (a - b).ToDouble() > 0;

    private static T Distance(RealPoint<T> point, in Box box) =>
        new RealPoint<T>(Beyond(point.X, box.MinX, box.MaxX), Beyond(point.Y, box.MinY, box.MaxY)).Length;

    private static T Beyond(T value, T min, T max) =>
        Exceeds(min, value) ? min - value : Exceeds(value, max) ? value - max : default;

    /// <summary>The least way across a gap by a point of a box.</summary>
    private static T LeastWay(in Gap gap, in Box box)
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

        // The way is convex, so it is above its tangent plane, which is the closer bound far from both ends.
        RealPoint<T> center = new(box.Center.X, box.Center.Y), there = center - gap.From, back = center - to;
        (T thereLength, T backLength) = (there.Length, back.Length);
        RealPoint<T> slope = (1 / thereLength * there) + (1 / backLength * back);
        RealPoint<T> lowest =
            new(slope.X.ToDouble() > 0 ? box.MinX : box.MaxX, slope.Y.ToDouble() > 0 ? box.MinY : box.MaxY);
        return thereLength + backLength + slope.Dot(lowest - center);
    }

    private T Widen(T length) => length + Noise(length, home);

    /// <summary>
    /// Without classes, the next stop comes last. With them, the rarest class that is left goes wherever it may.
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

    private void Fill(in Gap gap, BoxTree node, T leastWay)
    {
        if (IsCrowded || Exceeds(gap.Rest + leastWay, bound))
        {
            return;
        }

        if (node.Halves is var (low, high))
        {
            (T lowWay, T highWay) = (LeastWay(gap, low.Box), LeastWay(gap, high.Box));
            bool highFirst = Exceeds(lowWay, highWay);
            Fill(gap, highFirst ? high : low, highFirst ? highWay : lowWay);
            Fill(gap, highFirst ? low : high, highFirst ? lowWay : highWay);
        }

        foreach (int site in node.Sites)
        {
            RealPoint<T> stop = definition.At<T>(site);
            T length = gap.Rest + (stop - gap.From).Length + (gap.To is { } to ? (stop - to).Length : default);
            if (!Exceeds(length, bound) && !IsCrowded && IsNext(site))
            {
                stops.Insert(gap.Place, site);
                Extend(length);
                stops.RemoveAt(gap.Place);
            }
        }
    }

    private bool IsNext(int site) => !stops.Contains(site)
        && (definition.Pool.EarlierTwin[site] == SitePool.None || stops.Contains(definition.Pool.EarlierTwin[site]));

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

    /// <summary>Where a stop can go, and the length of the other legs. An open tour's last gap has no end.</summary>
    private readonly record struct Gap(int Place, RealPoint<T> From, RealPoint<T>? To, T Rest);
}
