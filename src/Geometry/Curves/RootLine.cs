namespace ExactVoronoi;

/// <summary>
/// The line A x + B y + C = 0, directed along (-B, A), whose coefficients are sums of square roots. It divides two
/// segments, or two labels under an A-metric. A line that has a rational equation is always a <see cref="Line"/>.
/// </summary>
public sealed class RootLine : Curve
{
    internal RootLine(RootSum a, RootSum b, RootSum c) => (A, B, C) = (a, b, c);

    /// <summary>The coefficient of x.</summary>
    public RootSum A { get; }

    /// <summary>The coefficient of y.</summary>
    public RootSum B { get; }

    /// <summary>The constant term.</summary>
    public RootSum C { get; }

    /// <summary>
    /// The line a x + b y + c = 0: a <see cref="Line"/> if it can be one, else a <see cref="RootLine"/>.
    /// </summary>
    /// <exception cref="ArgumentException">Both a and b are zero.</exception>
    public static Curve FromEquation(RootSum a, RootSum b, RootSum c)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        ArgumentNullException.ThrowIfNull(c);
        var basis = RootBasis.Of(a, b, c);
        (Surd x, Surd y) = (basis.Express(a), basis.Express(b));
        return x.IsZero && y.IsZero
            ? throw new ArgumentException("The equation is no line: the coefficients of x and y are both zero.")
            : FromEquation(x, y, basis.Express(c));
    }

    internal static Curve FromEquation(Surd a, Surd b, Surd c)
    {
        // If the coefficients are rational multiples of one number, then their rational factors of any one root in that
        // number are the coefficients of the same line.
        Surd lead = a.IsZero ? b : a;
        (Rational first, Rational radicand) = lead.Terms.First();
        Rational Share(Surd value) => value.Terms.FirstOrDefault(term => term.Radicand == radicand).Coefficient;
        bool IsMultiple(Surd value) => ((value * first) - (lead * Share(value))).IsZero;
        if (!IsMultiple(b) || !IsMultiple(c))
        {
            return new RootLine(RootSum.From(a), RootSum.From(b), RootSum.From(c));
        }

        var line = new Line(new RationalPoint(Share(a), Share(b)), Share(c));
        return first.Sign == lead.Sign ? line : line.Reversed();
    }

    /// <summary>
    /// The equation of a <see cref="Line"/> or a <see cref="RootLine"/>, for code that treats both alike.
    /// </summary>
    internal static RootLine Of(Curve straight) => straight is Line line
        ? new RootLine(RootSum.From(line.Normal.X), RootSum.From(line.Normal.Y), RootSum.From(line.Offset))
        : (RootLine)straight;

    internal override TResult Accept<TResult>(ICurveVisitor<TResult> visitor) => visitor.Visit(this);

    internal override RootSum Evaluate(RationalPoint point) => A.Times(point.X) + B.Times(point.Y) + C;

    internal override RootLine Reversed() => new(-A, -B, -C);

    internal override RootLine Scaled(Rational factor) => new(A, B, C.Times(factor));
}
