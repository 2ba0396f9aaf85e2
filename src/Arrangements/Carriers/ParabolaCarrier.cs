namespace ExactVoronoi.Carriers;

/// <summary>A parabola of an arrangement, with a parametrization by polynomials over the rationals.</summary>
/// <remarks>
/// Let n point to the right, with the distance between focus and directrix as its length. Let t be the curve's turn, 1
/// or -1. The parabola is focus + s n⊥ + t (1 - s²) / 2 · n. With p = n · (x - focus) and q = n × (x - focus), its
/// function has the sign of t (q² - |n|⁴) + 2 |n|² p.
/// </remarks>
internal sealed class ParabolaCarrier : ConicCarrier
{
    private readonly Real turn, square;
    private readonly Polynomial along, across = new(Real.Zero, Real.One);

    public ParabolaCarrier(Parabola parabola)
        : base(parabola, NormalOf(parabola), parabola.Pole)
    {
        (turn, square) = (Real.Of((double)parabola.Turn), Real.Of(Normal.Dot(Normal)));
        along = new Polynomial(Real.Of(0.5 * parabola.Turn), Real.Zero, Real.Of(-0.5 * parabola.Turn));
        Offset = (FromOrigin(Real.One, Real.Zero, Real.Zero), FromOrigin(Real.Zero, Real.One, Real.Zero));
        Anchors = [parabola.Pole + (0.5 * parabola.Turn * Normal)];
        Key = (typeof(Parabola), parabola.Pole, Anchors[0]);
    }

    public override Polynomial Weight { get; } = new(Real.One);

    public override RationalPoint[] Anchors { get; }

    protected override (Polynomial X, Polynomial Y) Offset { get; }

    /// <summary>The focus and the apex.</summary>
    public override object Key { get; }

    public override IEnumerable<RealRoot> Zeros(Polynomial polynomial) => new Sturm(polynomial).AllRoots();

    public override Polynomial FromOrigin(Real a, Real b, Real atOrigin) =>
        (((a * NormalX) + (b * NormalY)) * along) + (((b * NormalX) - (a * NormalY)) * across) + (atOrigin * Weight);

    public override Restriction Along(ConicCarrier host)
    {
        ((Polynomial p, Polynomial q), Polynomial w) = (Components(host), host.Weight);
        return new((turn * ((q * q) - (square * square * (w * w)))) + ((square + square) * (p * w)));
    }

    public override bool Holds(Triple<Real> point)
    {
        ((Real p, Real q), Real w) = (Components(point), point.W);
        return ((turn * ((q * q) - (square * square * w * w))) + ((square + square) * p * w)).Sign == 0;
    }

    protected override Interval ApproxValue(AlgebraicPoint point)
    {
        (Interval x, Interval y, Interval size) = (point.X - OriginX.Approx, point.Y - OriginY.Approx, square.Approx);
        Interval p = (NormalX.Approx * x) + (NormalY.Approx * y);
        Interval q = (NormalX.Approx * y) - (NormalY.Approx * x);
        return (turn.Approx * ((q * q) - (size * size))) + (2 * size * p);
    }

    private static RationalPoint NormalOf(Parabola parabola) =>
        parabola.Directrix.At(parabola.Pole).Abs() / parabola.Directrix.Normal.Dot(parabola.Directrix.Normal)
        * parabola.Directrix.Normal;
}
