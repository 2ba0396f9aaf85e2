using System.Numerics;

namespace ExactVoronoi.Algebra;

/// <summary>
/// Finds the exact sign of a <see cref="Real"/> with nested roots, by expanding it over a tower of quadratic
/// extensions. The sign of a + b√r follows from those of a, b and a² - b²r, so the roots need not be independent. The
/// work grows exponentially with their number, which is at most seven for two vertices of a diagram of shapes.
/// </summary>
internal sealed class Tower
{
    private static readonly Element Zero = new(default(Dyadic)), One = new(1.0);

    private readonly Dictionary<Real, Element> expanded = [];
    private readonly List<Element> radicands = [];

    public int Sign(Real number) => Sign(Expand(number));

    /// <summary>The quotient by a number other than zero, if the two expansions are proportional.</summary>
    public Rational? TryQuotient(Real dividend, Real divisor)
    {
        static Element Leading(Element a) => a.Level == 0 ? a : Leading(a.Rooted!);
        (Element top, Element bottom) = (Expand(dividend), Expand(divisor));
        return Add(Multiply(top, Leading(bottom)), Negate(Multiply(bottom, Leading(top)))).IsZero
            ? (Rational)Leading(top).Value / Leading(bottom).Value
            : null;
    }

    private static Element Combine(int level, Element plain, Element rooted) =>
        rooted.IsZero ? plain : new Element(default, level, plain, rooted);

    private static Element Negate(Element a) =>
        a.Level == 0 ? new Element(-a.Value) : new Element(default, a.Level, Negate(a.Plain!), Negate(a.Rooted!));

    private static Element Add(Element a, Element b) =>
        a.Level < b.Level ? Add(b, a)
        : b.IsZero ? a
        : a.Level == 0 ? new Element(a.Value + b.Value)
        : a.Level > b.Level ? Combine(a.Level, Add(a.Plain!, b), a.Rooted!)
        : Combine(a.Level, Add(a.Plain!, b.Plain!), Add(a.Rooted!, b.Rooted!));

    private Element Multiply(Element a, Element b) =>
        a.Level < b.Level ? Multiply(b, a)
        : a.IsZero || b.IsZero ? Zero
        : a.Level == 0 ? new Element(a.Value * b.Value)
        : a.Level > b.Level ? Combine(a.Level, Multiply(a.Plain!, b), Multiply(a.Rooted!, b))
        : Combine(
            a.Level,
            Add(Multiply(a.Plain!, b.Plain!), Multiply(Multiply(a.Rooted!, b.Rooted!), radicands[a.Level - 1])),
            Add(Multiply(a.Plain!, b.Rooted!), Multiply(a.Rooted!, b.Plain!)));

    private int Sign(Element a)
    {
        if (a.Level == 0)
        {
            return a.Value.Sign;
        }

        (int plain, int rooted) = (Sign(a.Plain!), Sign(a.Rooted!));
        if (plain * rooted >= 0)
        {
            return Math.Sign(plain + rooted);
        }

        Element square = Multiply(Multiply(a.Rooted!, a.Rooted!), radicands[a.Level - 1]);
        return plain * Sign(Add(Multiply(a.Plain!, a.Plain!), Negate(square)));
    }

    private Element Root(Element radicand)
    {
        if (radicand.Level == 0)
        {
            int odd = radicand.Value.Exponent & 1;
            BigInteger square = radicand.Value.Mantissa << odd, root = Dyadic.FloorSqrt(square);
            if (root * root == square)
            {
                return new Element(new Dyadic(root, (radicand.Value.Exponent - odd) / 2));
            }
        }

        Element negated = Negate(radicand);
        int index = radicands.FindIndex(known => Add(known, negated).IsZero);
        if (index < 0)
        {
            index = radicands.Count;
            radicands.Add(radicand);
        }

        return Combine(index + 1, Zero, One);
    }

    private Element Expand(Real number) =>
        number.Left is null ? new Element((Dyadic)number.Leaf!)
        : expanded.TryGetValue(number, out Element? known) ? known
        : expanded[number] = number.Operation switch
        {
            '+' => Add(Expand(number.Left), Expand(number.Right!)),
            '-' => Add(Expand(number.Left), Negate(Expand(number.Right!))),
            '*' => Multiply(Expand(number.Left), Expand(number.Right!)),
            _ => Root(Expand(number.Left)),
        };

    /// <summary>A dyadic at level 0. Above it, Plain + Rooted × the level's root, both of lower levels.</summary>
    private sealed record Element(Dyadic Value, int Level = 0, Element? Plain = null, Element? Rooted = null)
    {
        public bool IsZero => Level == 0 && Value.Sign == 0;
    }
}
