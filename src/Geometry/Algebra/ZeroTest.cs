namespace ExactVoronoi.Algebra;

/// <summary>Decides whether a <see cref="Real"/> is zero, by multiplying it out over independent roots.</summary>
internal sealed class ZeroTest(RootBasis basis)
{
    private readonly Dictionary<Real, Surd> values = [];

    public static bool IsZero(Real number) => new ZeroTest(new RootBasis(Radicands(number))).Expand(number).IsZero;

    private static IEnumerable<Rational> Radicands(Real number)
    {
        HashSet<Real> seen = [];
        Stack<Real?> pending = new([number]);
        while (pending.TryPop(out Real? part))
        {
            if (part is not null && seen.Add(part))
            {
                pending.Push(part.Left);
                pending.Push(part.Right);
            }
        }

        return seen.Select(part => part.Leaf).OfType<RootSum>()
            .SelectMany(sum => sum.RationalTerms, (_, term) => term.Radicand);
    }

    private static Surd Constant(Rational value) => new(value.Numerator, 1, value.Denominator);

    private Surd Expand(Real number) => values.TryGetValue(number, out Surd known)
        ? known
        : values[number] = number.Leaf switch
        {
            Dyadic exact => Constant(exact),
            Rational fraction => Constant(fraction),
            RootSum sum => sum.RationalTerms.Aggregate(
                Constant(0), (total, term) => total + basis.Express(term.Coefficient, term.Radicand)),
            _ when number.Operation == '+' => Expand(number.Left!) + Expand(number.Right!),
            _ when number.Operation == '-' => Expand(number.Left!) - Expand(number.Right!),
            _ when number.Operation == '*' => Expand(number.Left!) * Expand(number.Right!),
            _ => throw new InvalidOperationException("A nested root cannot be expanded over independent roots."),
        };
}
