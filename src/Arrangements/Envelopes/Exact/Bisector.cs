using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Exact facts about g, the first route's cost less the second's: those that no bound can find, because g is zero
/// along a whole line. Each is computed when first asked for, behind a filter in doubles.
/// </summary>
internal sealed class Bisector(Route first, Route second)
{
    private readonly FocusSet foci = first.Foci;
    private readonly FocalTerms terms = FocalTerms.Of(first, second);
    private readonly Interval roughConstant = first.Inner - second.Inner;
    private RootSum? constant;
    private int? dominance;
    private ZeroLine[]? zeroLines;
    private TouchLine[]? touchLines;
    private Line[]? specialLines;

    /// <summary>1 if g is nowhere negative by the triangle inequality, -1 if nowhere positive, else 0.</summary>
    public int Dominance => dominance ??= Dominates(terms) || (terms.Count == 2 && Dominates(terms.Crossed)) ? ConstantSign : 0;

    /// <summary>The lines and rays on which g is zero by mirror symmetry.</summary>
    public ZeroLine[] ZeroLines => zeroLines ??= [.. Pairings.SelectMany(FindZeroLines)];

    /// <summary>The stretches of a line through all four foci on which g is zero without changing sign.</summary>
    public TouchLine[] TouchLines => touchLines ??= terms.IsHyperbolic ? [] : [.. Pairings.SelectMany(FindTouchLines)];

    /// <summary>The lines through two foci and between two foci. Only along these can the zeros of g be a sliver.</summary>
    public Line[] SpecialLines => specialLines ??=
    [
        .. from pairing in Pairings
           from pair in Pairs(pairing)
           from line in new[] { Line.Through(At(pair.Added), At(pair.Subtracted)), Mirror(pair) }
           select line,
    ];

    /// <summary>The sign of the first route's inner length less the second's.</summary>
    public int ConstantSign => roughConstant.Sign != 0 ? roughConstant.Sign : Constant.Sign;

    public Curve Curve => terms.Count == 1
        ? Curve.FromFoci([At(terms.A)], [At(terms.C)], -Constant)
        : Curve.FromFoci([At(terms.A), At(terms.B)], [At(terms.C), At(terms.D)], -Constant);

    private RootSum Constant => constant ??= first.ExactInner - second.ExactInner;

    private FocalTerms[] Pairings => terms.Count == 1 || terms.A == terms.B || terms.C == terms.D ? [terms] : [terms, terms.Crossed];

    private static (int Added, int Subtracted)[] Pairs(FocalTerms pairing) =>
        pairing.Count == 1 ? [(pairing.A, pairing.C)] : [(pairing.A, pairing.C), (pairing.B, pairing.D)];

    private RationalPoint At(int focus) => foci.Points[focus];

    private Line Mirror((int Added, int Subtracted) pair) => Line.Bisector(At(pair.Added), At(pair.Subtracted));

    private bool Dominates(FocalTerms pairing)
    {
        Interval span = foci.Distance(pairing.A, pairing.C) + (pairing.Count == 2 ? foci.Distance(pairing.B, pairing.D) : 0);
        int order = (new Interval(Math.Abs(roughConstant.Mid), roughConstant.Radius) - span).Sign;
        return order != 0
            ? order > 0
            : Pairs(pairing).Aggregate(Constant.Times(ConstantSign), (rest, pair) => rest - foci.ExactDistance(pair.Added, pair.Subtracted)).Sign >= 0;
    }

    /// <summary>Whether the constant is exactly this sum of signed distances.</summary>
    private bool ConstantIs(params (int Sign, (int Added, int Subtracted) Pair)[] spans)
    {
        Interval rough = roughConstant;
        foreach ((int sign, (int a, int c)) in spans)
        {
            rough -= sign * foci.Distance(a, c);
        }

        return rough.Sign == 0 && spans.Aggregate(
            Constant, (rest, span) => rest - foci.ExactDistance(span.Pair.Added, span.Pair.Subtracted).Times(span.Sign)).Sign == 0;
    }

    /// <summary>
    /// On a line, the distances to points off it are independent functions unless the points are mirror images. So one
    /// pair is mirrored, and the other is mirrored too, or lies on the line and is constant beyond its foci.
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

    private IEnumerable<TouchLine> FindTouchLines(FocalTerms pairing)
    {
        (int Added, int Subtracted)[] pairs = Pairs(pairing);
        foreach (int sign in new[] { 1, -1 })
        {
            if (ConstantIs((sign, pairs[0]), (-sign, pairs[1])) &&
                Line.Through(At(pairing.A), At(pairing.C)).Coincides(Line.Through(At(pairing.B), At(pairing.D))))
            {
                yield return sign > 0
                    ? new TouchLine(foci, (pairing.A, pairing.C), (pairing.D, pairing.B))
                    : new TouchLine(foci, (pairing.B, pairing.D), (pairing.C, pairing.A));
            }
        }
    }
}
