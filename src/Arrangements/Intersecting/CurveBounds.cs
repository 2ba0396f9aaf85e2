namespace ExactVoronoi.Intersecting;

/// <summary>
/// Interval enclosures of a curve's function and gradient over a box. At a focus, they cover the whole subdifferential.
/// </summary>
internal sealed class CurveBounds
{
    private static readonly Interval AnyCosine = new(0, 1);

    private readonly Reading linear;
    private readonly (Vector Added, Vector Subtracted, Vector Step)[] pairs = [];

    public CurveBounds(Curve curve)
    {
        FocalForm form = CurveTraits.FunctionOf(curve);
        if (form.Line is { } line)
        {
            linear = new(line.Offset.ToInterval(), line.Normal.X.ToInterval(), line.Normal.Y.ToInterval());
            return;
        }

        // Each added focus is paired with the nearer subtracted one, since their distances nearly cancel.
        (RationalPoint[] foci, RootSum difference) = form;
        if (foci is [var a, var c, var b, var d] && Span(a, d) + Span(b, c) < Span(a, c) + Span(b, d))
        {
            foci = [a, d, b, c];
        }

        linear = new(-Real.Of(difference).Approx, 0, 0);
        pairs =
            [.. foci.Chunk(2).Select(pair => (Vector.Of(pair[0]), Vector.Of(pair[1]), Vector.Of(pair[1] - pair[0])))];

        static double Span(RationalPoint from, RationalPoint to) => Math.Sqrt((to - from).Dot(to - from).ToDouble());
    }

    /// <summary>
    /// For foci a and c at the distances r and s, r - s equals (c - a) · (2 x - a - c) / (r + s), which does not
    /// cancel. The narrower of the two enclosures is used.
    /// </summary>
    public Reading Over(Interval x, Interval y)
    {
        (Interval value, Interval slopeX, Interval slopeY) = linear;
        value += (slopeX * x) + (slopeY * y);
        foreach ((Vector a, Vector c, Vector step) in pairs)
        {
            (Vector u, Vector v) = (new(x - a.X, y - a.Y), new(x - c.X, y - c.Y));
            (Interval r, Interval s) = (Interval.Length(u.X, u.Y), Interval.Length(v.X, v.Y));
            Interval gap = (((step.X * (u.X + v.X)) + (step.Y * (u.Y + v.Y))) / (r + s)).OrNarrower(r - s);
            Interval Slope(Interval fromA, Interval fromC, Interval between)
            {
                Interval first = (fromA / r).OrNarrower(AnyCosine), second = (fromC / s).OrNarrower(AnyCosine);
                return (((2 * between) - (gap * (first + second))) / (r + s)).OrNarrower(first - second);
            }

            value += gap;
            slopeX += Slope(u.X, v.X, step.X);
            slopeY += Slope(u.Y, v.Y, step.Y);
        }

        return new Reading(value, slopeX, slopeY);
    }

    /// <summary>Enclosures of a value and its two slopes.</summary>
    internal readonly record struct Reading(Interval Value, Interval X, Interval Y);

    private readonly record struct Vector(Interval X, Interval Y)
    {
        public static Vector Of(RationalPoint point) => new(point.X.ToInterval(), point.Y.ToInterval());
    }
}
