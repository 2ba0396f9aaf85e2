namespace ExactVoronoi.Tests.Straight;

/// <summary>The oracle's own exact points and vectors.</summary>
internal readonly record struct Spot(Fraction X, Fraction Y)
{
    public static implicit operator Spot(ExactPoint point) => new(point.X, point.Y);

    public static Spot operator +(Spot a, Spot b) => new(a.X + b.X, a.Y + b.Y);

    public static Spot operator -(Spot a, Spot b) => new(a.X - b.X, a.Y - b.Y);

    public static Spot Of(Vertex vertex)
    {
        Assert.True(vertex.TryGetExactPosition(out ExactPoint exact));
        return exact;
    }

    public static Spot[] AllOf(PointSet points) =>
        [.. Enumerable.Range(0, points.Count).Select(i => (Spot)points.ExactAt(i))];

    public static Spot Mean(params Spot[] points) => new(
        Fraction.Sum(points.Select(point => point.X)) / points.Length,
        Fraction.Sum(points.Select(point => point.Y)) / points.Length);

    /// <summary>Twice the area of a ring, positive if it runs counterclockwise.</summary>
    public static Fraction TwiceArea(Spot[] ring) =>
        Fraction.Sum(ring.Select((point, i) => point.Cross(ring[(i + 1) % ring.Length])));

    public Fraction Cross(Spot other) => (X * other.Y) - (Y * other.X);

    public Fraction Dot(Spot other) => (X * other.X) + (Y * other.Y);

    public ExactPoint ToExact() => new(X.ToERational(), Y.ToERational());

    /// <summary>The parity rule, for a point that is not on the ring.</summary>
    public bool IsInside(Spot[] ring)
    {
        Spot here = this;
        return ring.Select((point, i) => (From: point - here, To: ring[(i + 1) % ring.Length] - here)).Count(
            side => (side.From.Y.Sign > 0) != (side.To.Y.Sign > 0)
                && (side.From.Cross(side.To).Sign > 0) == (side.To.Y.Sign > 0))
            % 2 == 1;
    }
}
