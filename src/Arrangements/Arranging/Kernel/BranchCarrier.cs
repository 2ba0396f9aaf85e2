using ExactVoronoi.Algebra;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Arranging;

/// <summary>A hyperbola branch of an arrangement, with a rational parametrization over a field of roots.</summary>
/// <remarks>
/// Let e lead from the center to the right focus, f = |e|, a be half the difference, α = a / f and β² = 1 - α². The
/// branch is center + α cosh · e + β sinh · e⊥. With cosh = (1 + β² t²) / (1 - β² t²), β sinh is 2 β² t / (1 - β² t²),
/// so the nested root β never occurs. The parameter is s = t / k, with k a power of two between 1 / β and 4 / β. So
/// however thin the branch, its points are the s between -1 and 1 at which <see cref="Weight"/> is positive.
/// </remarks>
internal sealed class BranchCarrier : Carrier
{
    private readonly Real centerX, centerY, half, focalSquare, alphaSquare, betaSquare;

    // Each of these is to be divided by the weight: f cosh, the components along e and e⊥, and those along the axes.
    private readonly Polynomial reach, along, across, offsetX, offsetY;

    public BranchCarrier(Hyperbola branch)
        : base(branch, 0.5 * (branch.Right - branch.Left))
    {
        (Rational square, RationalPoint center) = (Normal.Dot(Normal), branch.Left + Normal);
        (centerX, centerY, focalSquare) = (Real.Of(center.X), Real.Of(center.Y), Real.Of(square));
        half = Real.Of(branch.Difference.Times(0.5)).Sharpened();
        alphaSquare = Real.Of(1 / square) * half * half;
        betaSquare = (Real.One - alphaSquare).Sharpened();

        // With β² within a factor of two of 2^n, and 2 m either n - 2 or n - 3, k is 2^-m.
        var k = Real.Of(new Dyadic(1, -((betaSquare.Approximate(60).Mid.Log2 - 2) >> 1)));
        Real curl = (betaSquare * k * k).Sharpened();
        Weight = new Polynomial(Real.One, Real.Zero, -curl);
        reach = Real.Of(RootSum.Root(square)) * new Polynomial(Real.One, Real.Zero, curl);
        along = half * Real.Of(1 / square) * reach;
        across = new Polynomial(Real.Zero, Real.Of(2.0) * betaSquare * k);
        (offsetX, offsetY) = ((NormalX * along) - (NormalY * across), (NormalY * along) + (NormalX * across));
    }

    /// <summary>The common denominator of the coordinates, 1 - β² k² s².</summary>
    public Polynomial Weight { get; }

    public override RationalPoint[] Anchors => [Branch.Left, Branch.Right];

    private Hyperbola Branch => (Hyperbola)Curve;

    /// <summary>The function a x + b y + c along the branch, times the weight.</summary>
    public Polynomial Linear(Real a, Real b, Real c) => FromCenter(a, b, (a * centerX) + (b * centerY) + c);

    /// <summary>Has the sign of the rate at which another carrier's position changes along the branch.</summary>
    public Polynomial Progress(Carrier other)
    {
        Polynomial position = FromCenter(-other.NormalY, other.NormalX, Real.Zero);
        return (position.Derivative() * Weight) - (position * Weight.Derivative());
    }

    public (Interval X, Interval Y) At(Interval s) =>
        (centerX.Rough + (offsetX.At(s) / Weight.At(s)), centerY.Rough + (offsetY.At(s) / Weight.At(s)));

    /// <summary>The point, or null if the ball is too wide to show that it is finite.</summary>
    public BallPoint? At(Ball s, int bits) => Weight.At(s, bits) is { Sign: not 0 } weight
        ? new BallPoint(
            centerX.At(bits) + Ball.Divide(offsetX.At(s, bits), weight, bits),
            centerY.At(bits) + Ball.Divide(offsetY.At(s, bits), weight, bits))
        : null;

    /// <summary>
    /// With p = e · (x - center), the squared distances to the foci differ by 4 p. If the host has one of the foci,
    /// the distance r to it is rational in s, and p - a r ± a² has the function's sign: a quadratic. Otherwise, with
    /// q = e × (x - center), the conic is β² p² - α² (q² + β² f⁴) = 0, and p has the sign of a on this branch of it.
    /// </summary>
    public override Restriction? Along(BranchCarrier host)
    {
        (Polynomial? toLeft, Polynomial? toRight) = (host.DistanceTo(Branch.Left), host.DistanceTo(Branch.Right));
        if (toLeft is not null && toRight is not null)
        {
            return null;
        }

        (Real awayX, Real awayY) = (host.centerX - centerX, host.centerY - centerY);
        Polynomial p = host.FromCenter(NormalX, NormalY, (NormalX * awayX) + (NormalY * awayY));
        if ((toLeft ?? toRight) is { } distance)
        {
            return new(p - (half * distance) + ((toLeft is null ? -half : half) * half * host.Weight));
        }

        Polynomial q = host.FromCenter(-NormalY, NormalX, (NormalX * awayY) - (NormalY * awayX));
        Polynomial rest = (q * q) + (betaSquare * focalSquare * focalSquare * (host.Weight * host.Weight));
        Polynomial conic = (betaSquare * (p * p)) - (alphaSquare * rest);
        return half.Sign > 0 ? new(conic, p) : new(-Real.One * conic, -Real.One * p);
    }

    /// <summary>By the conic of <see cref="Along"/>.</summary>
    public override bool Holds(Homogeneous point)
    {
        (Real x, Real y, Real w) = (point.X - (centerX * point.W), point.Y - (centerY * point.W), point.W);
        (Real p, Real q) = ((NormalX * x) + (NormalY * y), (NormalX * y) - (NormalY * x));
        Real rest = (q * q) + (betaSquare * focalSquare * focalSquare * w * w);
        return ((betaSquare * p * p) - (alphaSquare * rest)).Sign == 0 && p.Sign * w.Sign == half.Sign;
    }

    protected override Interval RoughValue(Locus point)
    {
        (Interval x, Interval y) = (point.X - centerX.Rough, point.Y - centerY.Rough);
        return Interval.Length(x + NormalX.Rough, y + NormalY.Rough)
            - Interval.Length(x - NormalX.Rough, y - NormalY.Rough) - (2 * half.Rough);
    }

    private Polynomial FromCenter(Real a, Real b, Real atCenter) =>
        (((a * NormalX) + (b * NormalY)) * along) + (((b * NormalX) - (a * NormalY)) * across) + (atCenter * Weight);

    /// <summary>The distance to a focus, f cosh ± a, times the weight. Null for any other point.</summary>
    private Polynomial? DistanceTo(RationalPoint point) =>
        point == Branch.Left ? reach + (half * Weight) : point == Branch.Right ? reach - (half * Weight) : null;
}
