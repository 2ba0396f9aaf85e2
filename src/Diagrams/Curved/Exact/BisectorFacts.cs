namespace ExactVoronoi.Curved;

/// <summary>
/// Exact facts about the difference g of two routes' costs, first less second. No numerical bound can find them,
/// because g is zero along a whole line. Each is computed when first asked for, behind a filter in doubles.
/// </summary>
internal sealed class BisectorFacts(Route first, Route second)
{
    private static readonly bool[] Both = [false, true];

    private readonly FocusSet foci = first.Foci;
    private readonly FocalTerms terms = FocalTerms.Of(first, second);
    private readonly Interval approxConstant = first.Inner - second.Inner;
    private int? dominance;

    /// <summary>1 if g is nowhere negative by the triangle inequality, -1 if nowhere positive, else 0.</summary>
    public int Dominance =>
        dominance ??= Dominates(terms) || (terms.Count == 2 && Dominates(terms.Crossed)) ? ConstantSign : 0;

    /// <summary>The lines and rays on which g is zero by mirror symmetry.</summary>
    public ZeroLine[] ZeroLines => field ??= [.. Pairings.SelectMany(FindZeroLines)];

    /// <summary>The parts of a line through all four foci on which g is zero without changing sign.</summary>
    public TouchLine[] TouchLines => field ??=
        terms.IsHyperbolic || !AreCollinear() ? []
            : [.. RayForms().Select(form => new TouchLine(foci, form.Gain, form.Loss))];

    /// <summary>
    /// The lines through two foci and between two foci. Only along these can the zeros of g be a sliver.
    /// </summary>
    public SpecialLine[] SpecialLines => field ??=
    [
        .. from pairing in Pairings
           from pair in Pairs(pairing)
           from between in Both
           select new SpecialLine(foci.Points[pair.Added], foci.Points[pair.Subtracted], between),
        .. from ends in new[] { (terms.A, terms.B), (terms.C, terms.D) }
           where terms.Count == 2 && ends.Item1 != ends.Item2
           select new SpecialLine(foci.Points[ends.Item1], foci.Points[ends.Item2], between: false),
    ];

    /// <summary>The points where the zeros of g cross themselves.</summary>
    public Saddle[] Saddles => field ??= terms.IsHyperbolic ? [] :
        [.. SaddleForms().Select(form => new Saddle(foci, form)).Where(saddle => saddle.Exists)];

    /// <summary>
    /// For four foci, the points at which g can have an isolated local extremum. <see cref="CriticalPoints"/> has the
    /// proof.
    /// </summary>
    public RationalPoint[] Extrema => field ??=
        [At(terms.A), At(terms.B), At(terms.C), At(terms.D), .. Pairings.SelectMany(IntersectionBeyondOneRoute)];

    /// <summary>The sign of the first route's inner length less the second's.</summary>
    public int ConstantSign => approxConstant.Sign != 0 ? approxConstant.Sign : Constant.Sign;

    public Curve Curve => terms.Count == 1
        ? Curve.FromFoci([At(terms.A)], [At(terms.C)], -Constant)
        : Curve.FromFoci([At(terms.A), At(terms.B)], [At(terms.C), At(terms.D)], -Constant);

    private RootSum Constant => field ??= first.ExactInner - second.ExactInner;

    private FocalTerms[] Pairings =>
        terms.Count == 1 || terms.A == terms.B || terms.C == terms.D ? [terms] : [terms, terms.Crossed];

    /// <summary>
    /// Whether a route is nowhere cheaper than another, by <see cref="Dominance"/>. It may still tie along a ray, where
    /// no bound can drop it. Doubles refute nearly every pair.
    /// </summary>
    public static bool IsDominated(Route route, Route other)
    {
        (FocalTerms terms, FocusSet foci) = (FocalTerms.Of(route, other), route.Foci);
        Interval difference = route.Inner - other.Inner;
        return difference.High > 0 &&
            ((difference - SpanOf(foci, terms)).Sign >= 0 || (difference - SpanOf(foci, terms.Crossed)).Sign >= 0) &&
            new BisectorFacts(route, other).Dominance > 0;
    }

    /// <summary>The most that a pairing's distances can add up to.</summary>
    private static Interval SpanOf(FocusSet foci, FocalTerms pairing) =>
        foci.Distance(pairing.A, pairing.C) + (pairing.Count == 2 ? foci.Distance(pairing.B, pairing.D) : 0);

    private static (int Added, int Subtracted)[] Pairs(FocalTerms pairing) =>
        pairing.Count == 1 ? [(pairing.A, pairing.C)] : [(pairing.A, pairing.C), (pairing.B, pairing.D)];

    private RationalPoint At(int focus) => foci.Points[focus];

    private Line Mirror((int Added, int Subtracted) pair) => Line.Bisector(At(pair.Added), At(pair.Subtracted));

    private bool Dominates(FocalTerms pairing)
    {
        int order = (new Interval(Math.Abs(approxConstant.Mid), approxConstant.Radius) - SpanOf(foci, pairing)).Sign;
        return order != 0
            ? order > 0
            : Pairs(pairing).Aggregate(Constant.Times(ConstantSign), (rest, pair) =>
                rest - foci.ExactDistance(pair.Added, pair.Subtracted)).Sign >= 0;
    }

    /// <summary>Whether the constant is exactly this sum of signed distances.</summary>
    private bool ConstantIs(params (int Sign, (int Added, int Subtracted) Pair)[] spans)
    {
        Interval approx = approxConstant;
        foreach ((int sign, (int a, int c)) in spans)
        {
            approx -= sign * foci.Distance(a, c);
        }

        return approx.Sign == 0 && spans.Aggregate(
            Constant, (rest, span) => rest - foci.ExactDistance(span.Pair.Added, span.Pair.Subtracted).Times(span.Sign))
                .Sign == 0;
    }

    /// <summary>
    /// Finds the zero lines of one pairing of the foci. Along a line, the distances to points off it are independent
    /// functions, unless the points are mirror images. So g can vanish there only if one pair is mirrored in the line,
    /// and the other pair is either mirrored too, or lies on the line, where its term is constant beyond its foci.
    /// </summary>
    private IEnumerable<ZeroLine> FindZeroLines(FocalTerms pairing)
    {
        (int Added, int Subtracted)[] pairs = Pairs(pairing);
        if (ConstantIs() && Mirror(pairs[0]).Coincides(Mirror(pairs[^1])))
        {
            yield return new ZeroLine(Mirror(pairs[0]), null);
        }

        for (int i = 0; i < 2 && pairs.Length == 2; i++)
        {
            foreach (int sign in new[] { 1, -1 })
            {
                // Beyond the added focus, the pair's term is minus its span.
                (int near, int far) = sign > 0 ? pairs[i] : (pairs[i].Subtracted, pairs[i].Added);
                if (ConstantIs((sign, pairs[i])) && Mirror(pairs[1 - i]).Coincides(Line.Through(At(near), At(far))))
                {
                    RationalPoint back = At(far) - At(near);
                    yield return new ZeroLine(Mirror(pairs[1 - i]), new Line(back, -back.Dot(At(near))));
                }
            }
        }
    }

    /// <summary>The ways in which g is one ray's term less another's, as in <see cref="TouchLine"/>.</summary>
    private IEnumerable<((int Near, int Far) Gain, (int Near, int Far) Loss)> RayForms()
    {
        foreach ((_, int a, int c, int b, int d) in Pairings)
        {
            if (ConstantIs((1, (a, c)), (-1, (b, d))))
            {
                yield return ((a, c), (d, b));
            }

            if (ConstantIs((-1, (a, c)), (1, (b, d))))
            {
                yield return ((b, d), (c, a));
            }
        }
    }

    /// <summary>The point where the lines of two pairs meet, if it is beyond both ends of one route.</summary>
    private IEnumerable<RationalPoint> IntersectionBeyondOneRoute(FocalTerms pairing)
    {
        (RationalPoint first, RationalPoint second) = (At(pairing.C) - At(pairing.A), At(pairing.D) - At(pairing.B));
        (RationalPoint between, Rational determinant) = (At(pairing.B) - At(pairing.A), first.Cross(second));
        if (determinant.Sign != 0)
        {
            (Rational s, Rational t) = (between.Cross(second) / determinant, between.Cross(first) / determinant);
            if ((s.Sign < 0 && t.Sign < 0) || (s > 1 && t > 1))
            {
                yield return At(pairing.A) + (s * first);
            }
        }
    }

    private bool AreCollinear() =>
        Orientation.Of(foci.Points[terms.A], foci.Points[terms.C], foci.Points[terms.B]) == 0 &&
        Orientation.Of(foci.Points[terms.A], foci.Points[terms.C], foci.Points[terms.D]) == 0;

    /// <summary>
    /// The forms that a saddle of g can have. The gradient is zero only where both rays meet, or where the segments
    /// between each route's ends do.
    /// </summary>
    private IEnumerable<Saddle.Form> SaddleForms()
    {
        foreach (((int Near, int Far) gain, (int Near, int Far) loss) in RayForms())
        {
            yield return new Saddle.Form((gain.Far, gain.Near), (loss.Far, loss.Near), Beyond: true);
        }

        if (ConstantIs((-1, (terms.A, terms.B)), (1, (terms.C, terms.D))))
        {
            yield return new Saddle.Form((terms.A, terms.B), (terms.C, terms.D), Beyond: false);
        }
    }
}
