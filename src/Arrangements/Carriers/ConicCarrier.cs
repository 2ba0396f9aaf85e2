namespace ExactVoronoi.Carriers;

/// <summary>
/// A branch or a parabola of an arrangement. Its points are an origin plus an offset, whose components are quadratics
/// in a parameter s, divided by the <see cref="Weight"/>. The parameter rises along the curve.
/// </summary>
internal abstract class ConicCarrier(Curve curve, RationalPoint normal, RationalPoint origin) : Carrier(curve, normal)
{
    public Real OriginX { get; } = Real.Of(origin.X);

    public Real OriginY { get; } = Real.Of(origin.Y);

    /// <summary>The common denominator of the coordinates, which is positive on the curve.</summary>
    public abstract Polynomial Weight { get; }

    /// <summary>The offset's components along the axes, times the weight.</summary>
    protected abstract (Polynomial X, Polynomial Y) Offset { get; }

    /// <summary>The parameters of the curve's points at which a polynomial is zero, in rising order.</summary>
    public abstract IEnumerable<RealRoot> Zeros(Polynomial polynomial);

    /// <summary>The function (a, b) · offset + atOrigin along the curve, times the weight.</summary>
    public abstract Polynomial FromOrigin(Real a, Real b, Real atOrigin);

    /// <summary>The distance to a focus times the weight, if that is known to be a polynomial. Else null.</summary>
    public virtual Polynomial? DistanceTo(RationalPoint point) => null;

    /// <summary>The function a x + b y + c along the curve, times the weight.</summary>
    public Polynomial Linear(Real a, Real b, Real c) => FromOrigin(a, b, (a * OriginX) + (b * OriginY) + c);

    /// <summary>
    /// A polynomial with the sign of the derivative, along this curve, of the position along another carrier.
    /// </summary>
    public Polynomial Progress(Carrier other)
    {
        Polynomial position = FromOrigin(-other.NormalY, other.NormalX, Real.Zero);
        return (position.Derivative() * Weight) - (position * Weight.Derivative());
    }

    public (Interval X, Interval Y) At(Interval s) =>
        (OriginX.Approx + (Offset.X.At(s) / Weight.At(s)), OriginY.Approx + (Offset.Y.At(s) / Weight.At(s)));

    /// <summary>The point, or null if the ball is too wide to show that it is finite.</summary>
    public BallPoint? At(Ball s, int bits) => Weight.At(s, bits) is { Sign: not 0 } weight
        ? new BallPoint(
            OriginX.At(bits) + Ball.Divide(Offset.X.At(s, bits), weight, bits),
            OriginY.At(bits) + Ball.Divide(Offset.Y.At(s, bits), weight, bits))
        : null;

    /// <summary>
    /// The dot and cross products of the normal with the vector from this origin to a host's point, times the host's
    /// weight.
    /// </summary>
    protected (Polynomial Along, Polynomial Across) Components(ConicCarrier host)
    {
        (Real x, Real y) = (host.OriginX - OriginX, host.OriginY - OriginY);
        return (host.FromOrigin(NormalX, NormalY, (NormalX * x) + (NormalY * y)),
            host.FromOrigin(-NormalY, NormalX, (NormalX * y) - (NormalY * x)));
    }

    /// <summary>The same products for a point in homogeneous coordinates, times its weight.</summary>
    protected (Real Along, Real Across) Components(Triple<Real> point)
    {
        (Real x, Real y) = (point.X - (OriginX * point.W), point.Y - (OriginY * point.W));
        return ((NormalX * x) + (NormalY * y), (NormalX * y) - (NormalY * x));
    }
}
