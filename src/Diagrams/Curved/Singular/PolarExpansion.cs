using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>
/// The difference g of two routes' costs near a <see cref="TiePoint"/>, in polar coordinates (r, θ). Within the
/// <see cref="Radius"/>, it is proved that g changes sign on its <see cref="Branches"/> and nowhere else.
/// </summary>
/// <remarks>
/// <para>Let u be the direction θ. The distance to a focus at the center is r, a cone. With any other focus at the
/// offset w = d e, it is d + r c + r² s² / 2d + ..., where c = u · e and s = u × e. Its term of order j ≥ 2 is
/// ±r^j d^(1 - j) s² P'(c) / j (j - 1), with Legendre's polynomial P of degree j - 1. As |P'| ≤ j (j - 1) / 2, that is
/// at most r^j d^(1 - j) s² / 2, and its derivative by θ, ±r^j d^(1 - j) s P(c), is at most r^j d^(1 - j).</para>
/// <para>So if n is the order of the first term that does not cancel, g / r^n is the leading form L(θ) plus a rest.
/// Let M(j) be the sum of d^(1 - j) over the foci. For r up to a quarter of the least d, the rest and its derivative
/// by θ are at most ε(n) = 4/3 r M(n + 1). Also |L'| ≤ M(n), and by Bernstein's inequality |L''| ≤ n M(n).</para>
/// <para>The coefficients are sums of square roots, so the kind of L is decided exactly. Only the radii are computed in
/// doubles. They are products and quotients of positive numbers, and <see cref="LocalStar"/> leaves them a margin.
/// </para>
/// </remarks>
internal sealed class PolarExpansion
{
    private readonly (int Sign, Offset Offset)[] foci;
    private readonly int cone;
    private readonly ExactVector gradient = default(RationalPoint);
    private readonly Point approxGradient;
    private readonly int freeLevel;

    /// <param name="terms">The signed distances of g. Those that cancel are left out.</param>
    /// <param name="freeLevel">The first level of nested roots that they do not use.</param>
    public PolarExpansion((int Sign, Offset Offset)[] terms, int freeLevel)
    {
        this.freeLevel = freeLevel;
        foci = Array.FindAll(terms, term => !term.Offset.Length.IsEmpty);
        cone = terms.Where(term => term.Offset.Length.IsEmpty).Sum(term => term.Sign);
        Clearance = foci.Min(focus => focus.Offset.ApproxLength);
        foreach ((int sign, Offset offset) in foci)
        {
            gradient += (Surd)sign * offset.Inverse * offset.Vector;
        }

        approxGradient = gradient.ToDyadic(64).ToPoint();
        Radius = cone != 0 || gradient is not { X.Sign: 0, Y.Sign: 0 } ? FirstOrder()
            : AreCollinear ? CollinearSecondOrder()
            : SecondOrder();
    }

    /// <summary>The order n of the leading form.</summary>
    public int Order { get; private set; } = 1;

    /// <summary>If there is no branch: the sign of g, which may be zero along a line.</summary>
    public int Sign { get; private set; }

    public List<Branch> Branches { get; } = [];

    public bool IsCusp => Branches is [{ Slope: null }, ..];

    /// <summary>How far the branches are proved. Zero if nothing is.</summary>
    public double Radius { get; }

    /// <summary>The least d.</summary>
    public double Clearance { get; }

    /// <summary>A bound of the derivative of g / r^n by θ, which is M(n) + ε(n).</summary>
    public double MostSlope => 4.0 / 3 * SumOfPowers(Order);

    private bool AreCollinear =>
        Array.TrueForAll(foci, focus => focus.Offset.Vector.Cross(foci[0].Offset.Vector).Sign == 0);

    /// <summary>A lower bound of |L| in a direction, or 0 if doubles give none.</summary>
    public double ApproxLeadingForm(Point direction)
    {
        // With |v| ≤ 4, the direction's errors give 91 roundings, those of v 12, and this formula fewer than 25.
        const double Error = 128 * Interval.Roundoff;
        double size = Math.Abs(cone + (approxGradient.X * direction.X) + (approxGradient.Y * direction.Y));
        return Order == 1 && size > 1024 * Error ? size - Error : 0;
    }

    /// <summary>The coefficient of s^power in g at the point s (u + t(s) u⊥).</summary>
    /// <param name="u">The direction.</param>
    /// <param name="t">The coefficients of a polynomial, of which the first is zero.</param>
    /// <param name="power">At least 1.</param>
    public Exact Coefficient(ExactVector u, IReadOnlyList<Exact> t, int power)
    {
        Exact T(int i) => i >= 0 && i < t.Count ? t[i] : Exact.Zero;
        Exact SquaredSpeed(int i) => i == 0 ? Exact.One
            : Enumerable.Range(0, Math.Max(i, 0)).Aggregate(Exact.Zero, (sum, j) => sum + (T(j) * T(i - j)));

        Exact total = cone == 0 ? Exact.Zero
            : power == 1 ? (Surd)cone
            : (Surd)cone * RootCoefficient(SquaredSpeed, Exact.One, power - 1);
        foreach ((int sign, Offset offset) in foci)
        {
            // The squared distance is d² + 2 s u·w + 2 s t u×w + s² (1 + t²).
            (Exact along, Exact across) = ((Surd)2 * u.Dot(offset.Vector), (Surd)2 * u.Cross(offset.Vector));
            Exact Square(int i) => i == 1 ? along : (across * T(i - 1)) + SquaredSpeed(i - 2);
            total += (Surd)sign * RootCoefficient(Square, offset.Inverse, power);
        }

        return total;
    }

    /// <summary>
    /// Whether g is zero all along a ray, up to the nearest focus. Distances to foci on its line are linear, and the
    /// others cancel in pairs of mirror images.
    /// </summary>
    public bool VanishesAlong(ExactVector u)
    {
        (int Sign, Offset Offset)[] aside = Array.FindAll(foci, focus => u.Cross(focus.Offset.Vector).Sign != 0);
        bool AreAlike(Offset a, Offset b) => (a.Length - b.Length).Sign == 0 && u.Dot(a.Vector - b.Vector).Sign == 0;
        return ((Surd)cone + u.Dot(gradient)).Sign == 0 && Array.TrueForAll(
            aside, focus => aside.Where(other => AreAlike(focus.Offset, other.Offset)).Sum(other => other.Sign) == 0);
    }

    /// <summary>
    /// A coefficient of the root of a power series, given the reciprocal of the root's constant term.
    /// </summary>
    private static Exact RootCoefficient(Func<int, Exact> series, Exact inverse, int power)
    {
        var root = new Exact[power + 1];
        for (int i = 1; i <= power; i++)
        {
            Exact rest = series(i);
            for (int j = 1; j < i; j++)
            {
                rest -= root[j] * root[i - j];
            }

            root[i] = (Surd)0.5 * inverse * rest;
        }

        return root[power];
    }

    /// <summary>M(j).</summary>
    private double SumOfPowers(int j) =>
        foci.Sum(focus => Enumerable.Repeat(focus.Offset.ApproxLength, j - 1).Aggregate(1.0, (power, d) => power / d));

    /// <summary>The radius within which ε(n) is at most a bound.</summary>
    private double RadiusFor(int n, double bound) => Math.Min(Clearance / 4, 0.75 * bound / SumOfPowers(n + 1));

    private Exact Sum(Func<Offset, Exact> term) =>
        foci.Aggregate(Exact.Zero, (sum, focus) => sum + ((Surd)focus.Sign * term(focus.Offset)));

    /// <summary>L is k + v · u, where k counts the cones and v is the gradient of the other distances.</summary>
    private double FirstOrder()
    {
        Exact square = gradient.Dot(gradient), discriminant = square - (Surd)(cone * cone);
        if (discriminant.Sign < 0)
        {
            // |L| ≥ |k| - |v| ≥ (k² - v²) / 2|k|.
            return Definite(cone, RadiusFor(1, ExactVector.SizeOf(discriminant) / 4));
        }

        if (discriminant.Sign == 0)
        {
            return DoubleZero();
        }

        Exact root = discriminant.Root(freeLevel);
        (Point v, double size) = (approxGradient, ExactVector.SizeOf(square));
        return new[] { root, -root }.Min(side =>
        {
            // The zeros are (±√(v² - k²) v⊥ - k v) / v².
            double across = side.Approximate(60).ToDouble();
            var branch = new Branch(
                () => ExactVector.Inverse(square) * ((side * gradient.Perpendicular) - ((Surd)cone * gradient)),
                new Point(((-across * v.Y) - (cone * v.X)) / size, ((across * v.X) - (cone * v.Y)) / size));
            return AddSimple(branch, -side);
        });
    }

    /// <summary>
    /// L is k (1 - cos φ), where φ is the angle from -v / k. The rest is r K, where K is within ε(2) of the quadratic
    /// form Q.
    /// </summary>
    private double DoubleZero()
    {
        if (AreCollinear)
        {
            // |L| ≥ s² / 2, and the rest is at most s² ε(1) / 2.
            return Definite(cone, RadiusFor(1, 1));
        }

        ExactVector axis = (Surd)new Rational(-1, cone) * gradient;
        Exact onAxis = Coefficient(axis, [], 2);

        // Zeros have |φ| ≤ 2.3 √ε(1), which is below 0.94 τ. Within τ, K is within |Q(0)| / 2 of Q(0).
        double size = ExactVector.SizeOf(onAxis), width = Math.Min(0.125, size / (4 * SumOfPowers(2)));
        double radius = Math.Min(RadiusFor(1, width * width / 6), RadiusFor(2, size / 4));
        if (onAxis.Sign * cone >= 0)
        {
            return Definite(cone, radius);
        }

        // A zero has φ² ≥ r |Q(0)| / 2, which exceeds 4 ε(1)². There L' outweighs the rest's derivative, so each side
        // of the axis has one zero.
        Branches.Add(new Branch(axis) { Rise = Math.Sign(cone), Wedge = (0, width) });
        Branches.Add(new Branch(axis) { Rise = -Math.Sign(cone), Wedge = (-width, 0) });
        return radius;
    }

    /// <summary>L is the quadratic form a x² + 2 b x y + c y².</summary>
    private double SecondOrder()
    {
        Order = 2;
        Exact a = Sum(offset => offset.Curvature * (offset.Vector.Y * offset.Vector.Y));
        Exact b = -Sum(offset => offset.Curvature * (offset.Vector.X * offset.Vector.Y));
        Exact c = Sum(offset => offset.Curvature * (offset.Vector.X * offset.Vector.X));
        Exact discriminant = (b * b) - (a * c);
        if (discriminant.Sign <= 0)
        {
            // The smaller eigenvalue is at least the determinant over the trace.
            return Definite(a.Sign, discriminant.Sign == 0 ? 0 : RadiusFor(
                2, ExactVector.SizeOf(discriminant) / ExactVector.SizeOf(a + c)));
        }

        Exact root = discriminant.Root(freeLevel);
        ExactVector[] lines = a.Sign == 0 ? [new(Exact.One, a), new(c, -b - b)] : [new(root - b, a), new(-root - b, a)];
        return lines.Min(line => AddBothWays(line.Unit(freeLevel + 1)));
    }

    /// <summary>
    /// All foci are on one line through the center, so every term has the factor s². Either the terms of second order
    /// decide the sign, or they cancel and L is a multiple of s² c. Divided by s², the rest is still at most ε.
    /// </summary>
    private double CollinearSecondOrder()
    {
        Exact factor = Sum(offset => (Surd)0.5 * offset.Inverse);
        Order = factor.Sign != 0 ? 2 : 3;
        return factor.Sign != 0
            ? Definite(factor.Sign, RadiusFor(2, ExactVector.SizeOf(factor)))
            : AddBothWays(foci[0].Offset.Inverse * foci[0].Offset.Vector.Perpendicular);
    }

    private double AddBothWays(ExactVector u) =>
        Math.Min(AddSimple(new Branch(u), SlopeAt(u)), AddSimple(new Branch(-u), SlopeAt(-u)));

    /// <summary>L' in a direction: what turning a ray by the angle s adds to the next coefficient.</summary>
    private Exact SlopeAt(ExactVector u) =>
        Coefficient(u, [Exact.Zero, Exact.One], Order + 1) - Coefficient(u, [], Order + 1);

    private double Definite(int sign, double radius)
    {
        Sign = Math.Sign(sign);
        return radius;
    }

    /// <summary>
    /// Adds the branch at a simple zero of L, and returns its radius. Within the angle τ = |L'| / 4 n M(n) of the zero,
    /// L' keeps three quarters of its size. With ε ≤ τ |L'| / 4, the slope of g / r^n is at least |L'| / 2 there, and
    /// the one zero is within τ / 2. Between its zeros |L| has a single peak, so it exceeds ε outside these angles.
    /// </summary>
    private double AddSimple(Branch branch, Exact slope)
    {
        double size = ExactVector.SizeOf(slope), width = size / (4 * Order * SumOfPowers(Order));
        (branch.Slope, branch.Rise, branch.Wedge) = (slope, slope.Sign, (-width, width));
        Branches.Add(branch);
        return RadiusFor(Order, width * size / 4);
    }
}
