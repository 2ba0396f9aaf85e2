namespace ExactVoronoi.Shapes;

/// <summary>
/// Where a feature must lie to be in conflict with a part of an edge or a line, as filters in doubles. Whatever an
/// empty circle centered on the part touches is in the convex hull of the two circles at the part's ends: it is in one
/// of them, or on a chord between points of contact.
/// </summary>
internal struct ConflictRegion
{
    private readonly Feature winner;
    private readonly bool isStraight;
    private readonly double least;
    private readonly Circle first;
    private Circle last;
    private double most = double.PositiveInfinity;
    private Box box = Window.Plane.Bounds;

    /// <summary>The region of a part that has no end yet.</summary>
    /// <param name="direction">Its direction.</param>
    /// <param name="isStraight">Whether it is no parabola.</param>
    /// <param name="winner">A feature that is nearest all along it.</param>
    /// <param name="start">Its start.</param>
    public ConflictRegion(RationalDirection direction, bool isStraight, Feature winner, LazyPoint start)
    {
        (Direction, this.isStraight, this.winner) = (direction, isStraight, winner);
        (least, first) = (direction.Progress(start.X, start.Y).Low, CircleAt(start));
        last = new Circle(default, double.PositiveInfinity, double.PositiveInfinity);
    }

    public RationalDirection Direction { get; }

    public void EndAt(LazyPoint end)
    {
        (most, last) = (Direction.Progress(end.X, end.Y).High, CircleAt(end));
        box = first.Box.Union(last.Box);
    }

    /// <summary>False only if a feature is nearest nowhere on the part.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Admits(Feature feature) => feature.MayTouch(box)
        && (!isStraight || feature.DomainMayMeet(first.Center, last.Center, first.Error + last.Error));

    /// <summary>A sharper filter: whether a line is found that separates the feature from both circles.</summary>
    public readonly bool Misses(Feature feature) => Separates(first.Center, feature) || Separates(last.Center, feature);

    /// <summary>Whether a point is surely before the start or after the end.</summary>
    public readonly bool Excludes(Interval x, Interval y) =>
        Direction.Progress(x, y) is var progress && (progress.High < least || progress.Low > most);

    private readonly bool Separates(Point center, Feature feature)
    {
        // Any direction (x, y) will do, so it counts as exact. The intervals carry every error but that of the
        // feature's ends, which is u Size.
        (Interval x, Interval y) = (feature.From.X - center.X, feature.From.Y - center.Y);
        Interval length = Interval.Length(x, y), error = Feature.RelativeError * feature.Size;
        bool IsBeyond(Point end, Circle circle) => ((x * ((Interval)end.X - circle.Center.X))
            + (y * ((Interval)end.Y - circle.Center.Y)) - (length * (error + circle.Radius))).Sign > 0;
        return IsBeyond(feature.From, first) && IsBeyond(feature.To, first)
            && IsBeyond(feature.From, last) && IsBeyond(feature.To, last);
    }

    private readonly Circle CircleAt(LazyPoint center)
    {
        // The midpoint is within x.Radius + y.Radius of the center. Widening the radius and forming the box take 2u of
        // |center| + radius, and DomainMayMeet asks for 8u |center|. The radius includes a bound for underflow.
        (Interval x, Interval y) = (center.X, center.Y);
        double radius = NearestFeatures.Distance(winner, center).Magnitude;
        double error =
            (2 * (x.Radius + y.Radius)) + (Feature.RelativeError * (Math.Abs(x.Mid) + Math.Abs(y.Mid) + radius));
        return new Circle(new Point(x.Mid, y.Mid), radius + error, error);
    }

    /// <summary>A circle around the true one. Error bounds its center's error and a few later roundings.</summary>
    private readonly record struct Circle(Point Center, double Radius, double Error)
    {
        public Box Box => Box.Around(Center, Radius);
    }
}
