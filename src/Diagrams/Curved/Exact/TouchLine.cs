namespace ExactVoronoi.Curved;

/// <summary>
/// A difference g of two costs whose four foci are collinear, and which is zero on a part of their line without
/// changing sign there. No bound of g can show that, so this gives bounds of g with the double zero divided out.
/// </summary>
/// <remarks>
/// g = T(gain) - T(loss), where T = |x - near| - |x - far| + |near - far| is zero on the ray beyond the near focus. Let
/// y be the distance from the line, e the ray's direction, r a distance, and D = r + e·(x - focus). Then T = y² |near -
/// far| (D_near + D_far) / (D_near D_far (r_near + r_far)), and g has the sign of H = N(gain) M(loss) - N(loss)
/// M(gain), with N and M the numerator (without y²) and the denominator.
/// </remarks>
internal sealed class TouchLine(FocusSet foci, (int Near, int Far) gain, (int Near, int Far) loss)
{
    private readonly Line gainStart = Start(foci, gain);
    private readonly Line lossStart = Start(foci, loss);

    public Line Line { get; } = Line.Through(foci.Points[gain.Near], foci.Points[gain.Far]);

    /// <summary>Whether a box's center is beside the part of the line where both rays run.</summary>
    public bool Passes(Chart chart, in CenteredBox box) =>
        chart.Of(gainStart).Over(box).Value.Mid > 0 && chart.Of(lossStart).Over(box).Value.Mid > 0;

    /// <summary>Bounds of H, which has the sign of g except on the line.</summary>
    /// <param name="chart">The box's chart.</param>
    /// <param name="box">Where the bounds hold.</param>
    /// <param name="plain">The value of g at the center, which may be more precise than that of H.</param>
    public Jet Over(Chart chart, in CenteredBox box, Interval plain)
    {
        (Dual center, Interval factor) = Evaluate(chart, box.X, box.Y);
        Dual range = Evaluate(chart, new Interval(box.X, box.HalfX), new Interval(box.Y, box.HalfY)).H;
        double spreadX = (range.X - center.X).Magnitude, spreadY = (range.Y - center.Y).Magnitude;
        double remainder = box.MaxChange(spreadX, spreadY) * Interval.Up;
        return new Jet
        {
            Value = (plain * factor).OrNarrower(center.Value),
            SlopeX = center.X,
            SlopeY = center.Y,
            SpreadX = spreadX,
            SpreadY = spreadY,
            Below = remainder,
            Above = remainder,
        };
    }

    /// <summary>The line across a ray's start, whose function is e·(x - near).</summary>
    private static Line Start(FocusSet foci, (int Near, int Far) ray)
    {
        RationalPoint near = foci.Points[ray.Near], direction = near - foci.Points[ray.Far];
        return new Line(direction, -direction.Dot(near));
    }

    /// <summary>H, and H / g. Lengths are in units of the foci's spans, so that products stay in range.</summary>
    private (Dual H, Interval Factor) Evaluate(Chart chart, Interval x, Interval y)
    {
        Interval gainSpan = foci.Distance(gain.Near, gain.Far), lossSpan = foci.Distance(loss.Near, loss.Far);
        Interval scale = 1 / (gainSpan.Mid + lossSpan.Mid);
        Dual across = scale * Dual.Of(chart.Of(Line), x, y);
        (Dual Numerator, Dual Denominator) Fraction(Line start, Interval span)
        {
            Dual nearAlong = scale * Dual.Of(chart.Of(start), x, y);
            Dual farAlong = nearAlong with { Value = nearAlong.Value + (scale * span) };
            (Dual near, Dual far) = (Dual.Length(nearAlong, across), Dual.Length(farAlong, across));
            return (scale * span * (near + nearAlong + far + farAlong),
                (near + nearAlong) * (far + farAlong) * (near + far));
        }

        (Dual gainAbove, Dual gainBelow) = Fraction(gainStart, gainSpan);
        (Dual lossAbove, Dual lossBelow) = Fraction(lossStart, lossSpan);
        return (
            (gainAbove * lossBelow) + (-1 * (lossAbove * gainBelow)),
            scale * gainBelow.Value * lossBelow.Value / (across.Value * across.Value));
    }

    /// <summary>A dual number: enclosures of a value and of its two partial derivatives.</summary>
    private readonly record struct Dual(Interval Value, Interval X, Interval Y)
    {
        public static Dual operator +(Dual a, Dual b) => new(a.Value + b.Value, a.X + b.X, a.Y + b.Y);

        public static Dual operator *(Interval factor, Dual a) => new(factor * a.Value, factor * a.X, factor * a.Y);

        public static Dual operator *(Dual a, Dual b) =>
            new(a.Value * b.Value, (a.X * b.Value) + (a.Value * b.X), (a.Y * b.Value) + (a.Value * b.Y));

        public static Dual Of(in Linear linear, Interval x, Interval y) =>
            new(linear.At(x, y), linear.SlopeX, linear.SlopeY);

        public static Dual Length(Dual a, Dual b)
        {
            Interval length = Interval.Length(a.Value, b.Value), any = new(0, 1);
            (Interval cosine, Interval sine) = ((a.Value / length).OrNarrower(any), (b.Value / length).OrNarrower(any));
            return new Dual(length, (cosine * a.X) + (sine * b.X), (cosine * a.Y) + (sine * b.Y));
        }
    }
}
