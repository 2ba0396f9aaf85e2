namespace ExactVoronoi.Shapes;

/// <summary>A point as an enclosure in doubles, with its exact value on demand. Thread-safe.</summary>
internal class LazyPoint
{
    private readonly HomogeneousPoint? given;

    public LazyPoint(Point point) => (X, Y) = (point.X, point.Y);

    public LazyPoint(RationalPoint point)
    {
        (X, Y) = (point.X.ToInterval(), point.Y.ToInterval());
        given = X.Radius + Y.Radius == 0 ? null : HomogeneousPoint.Of(point);
    }

    protected LazyPoint(Interval x, Interval y) => (X, Y) = (x, y);

    public Interval X { get; }

    public Interval Y { get; }

    public virtual HomogeneousPoint Exact =>
        given ?? new HomogeneousPoint(RealVector.Of(new Point(X.Mid, Y.Mid)), Real.One);

    /// <summary>Lets go of the exact value, if it can be found again.</summary>
    public virtual void Forget()
    {
    }
}
