namespace ExactVoronoi.Carriers;

/// <summary>A hyperbola branch of an arrangement, with a rational parametrization over a field of roots.</summary>
/// <remarks>
/// Let e be the vector from the center to the right focus and f = |e|. Let a be half the difference of the distances, α
/// = a / f and β² = 1 - α². The branch is center + α cosh · e + β sinh · e⊥. Substituting cosh = (1 + β² t²) / (1 - β²
/// t²) gives β sinh = 2 β² t / (1 - β² t²), so the nested root β never occurs. The parameter is s = t / k, where k is a
/// power of two between 1 / β and 4 / β. So even for a thin branch, its points are the s between -1 and 1 at which
/// <see cref="Weight"/> is positive.
/// </remarks>
internal sealed class BranchCarrier : ConicCarrier
{
    private readonly Hyperbola branch;
    private readonly Real half, focalSquare, alphaSquare, betaSquare;

    // The numerators, over the weight, of f cosh and of the components along e and e⊥.
    private readonly Polynomial focalCosh, along, across;

    public BranchCarrier(Hyperbola branch)
        : base(branch, 0.5 * (branch.Right - branch.Left), 0.5 * (branch.Right + branch.Left))
    {
        this.branch = branch;
        Rational square = Normal.Dot(Normal);
        focalSquare = Real.Of(square);
        half = Real.Of(branch.Difference.Times(0.5)).Sharpened();
        alphaSquare = Real.Of(1 / square) * half * half;
        betaSquare = (Real.One - alphaSquare).Sharpened();

        // Let β² be within a factor of two of 2^n, and let 2 m be n - 2 or n - 3. Then k is 2^-m.
        var k = Real.Of(new Dyadic(1, -((betaSquare.Approximate(60).Mid.Log2 - 2) >> 1)));
        Real scaledBetaSquare = (betaSquare * k * k).Sharpened();
        Weight = new Polynomial(Real.One, Real.Zero, -scaledBetaSquare);
        focalCosh = Real.Of(RootSum.Root(square)) * new Polynomial(Real.One, Real.Zero, scaledBetaSquare);
        along = half * Real.Of(1 / square) * focalCosh;
        across = new Polynomial(Real.Zero, Real.Of(2.0) * betaSquare * k);
        Offset = ((NormalX * along) - (NormalY * across), (NormalY * along) + (NormalX * across));
    }

    /// <summary>The common denominator of the coordinates, 1 - β² k² s².</summary>
    public override Polynomial Weight { get; }

    public override RationalPoint[] Anchors => [branch.Left, branch.Right];

    protected override (Polynomial X, Polynomial Y) Offset { get; }

    /// <summary>The far focus, and the one that the branch bends around.</summary>
    public override object Key => half.Sign > 0 ? (branch.Left, branch.Right) : (branch.Right, branch.Left);

    public override bool Coincides(Carrier other) =>
        other is BranchCarrier { half: var size } && (size.Sign == half.Sign ? half - size : half + size).Sign == 0;

    public override IEnumerable<RealRoot> Zeros(Polynomial polynomial) =>
        new Sturm(polynomial).Roots().Where(root => root.SignOf(Weight) > 0);

    public override Polynomial FromOrigin(Real a, Real b, Real atOrigin) =>
        (((a * NormalX) + (b * NormalY)) * along) + (((b * NormalX) - (a * NormalY)) * across) + (atOrigin * Weight);

    /// <summary>The distance to a focus is f cosh ± a.</summary>
    public override Polynomial? DistanceTo(RationalPoint point) =>
        point == branch.Left ? focalCosh + (half * Weight) : point == branch.Right ? focalCosh - (half * Weight) : null;

    /// <summary>
    /// Let p = e · (x - center). The squared distances to the foci differ by 4 p. If the host shares a focus, the
    /// distance r to it is rational in s, and p - a r ± a² has the sign of the function. That is a quadratic. Otherwise
    /// let q = e × (x - center). The whole hyperbola is β² p² - α² (q² + β² f⁴) = 0, and this branch is the one on
    /// which p has the sign of a.
    /// </summary>
    public override Restriction? Along(ConicCarrier host)
    {
        (Polynomial? toLeft, Polynomial? toRight) = (host.DistanceTo(branch.Left), host.DistanceTo(branch.Right));
        if (toLeft is not null && toRight is not null)
        {
            return null;
        }

        (Polynomial p, Polynomial q) = Components(host);
        if ((toLeft ?? toRight) is { } distance)
        {
            return new(p - (half * distance) + ((toLeft is null ? -half : half) * half * host.Weight));
        }

        Polynomial rest = (q * q) + (betaSquare * focalSquare * focalSquare * (host.Weight * host.Weight));
        Polynomial conic = (betaSquare * (p * p)) - (alphaSquare * rest);
        return half.Sign > 0 ? new(conic, p) : new(-Real.One * conic, -Real.One * p);
    }

    /// <summary>Tests the hyperbola's equation that <see cref="Along"/> derives.</summary>
    public override bool Holds(Triple<Real> point)
    {
        ((Real p, Real q), Real w) = (Components(point), point.W);
        Real rest = (q * q) + (betaSquare * focalSquare * focalSquare * w * w);
        return ((betaSquare * p * p) - (alphaSquare * rest)).Sign == 0 && p.Sign * w.Sign == half.Sign;
    }

    protected override Interval ApproxValue(AlgebraicPoint point)
    {
        (Interval x, Interval y) = (point.X - OriginX.Approx, point.Y - OriginY.Approx);
        return Interval.Length(x + NormalX.Approx, y + NormalY.Approx)
            - Interval.Length(x - NormalX.Approx, y - NormalY.Approx) - (2 * half.Approx);
    }
}
