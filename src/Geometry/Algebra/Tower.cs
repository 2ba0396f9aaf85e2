using System.Numerics;

namespace ExactVoronoi.Algebra;

/// <summary>
/// Finds the exact sign of a <see cref="Real"/> with nested roots, by expanding it as a <see cref="Quadratic{T}"/>. The
/// work grows exponentially with the number of roots, which is at most seven for two vertices of a diagram of shapes.
/// </summary>
internal sealed class Tower
{
    private readonly Dictionary<Real, Quadratic<Dyadic>> expanded = [];
    private readonly List<Quadratic<Dyadic>> radicands = [];

    public int Sign(Real number) => Expand(number).Sign;

    /// <summary>The quotient by a number other than zero, if the two expansions are proportional.</summary>
    public Rational? TryQuotient(Real dividend, Real divisor)
    {
        (Quadratic<Dyadic> top, Quadratic<Dyadic> bottom) = (Expand(dividend), Expand(divisor));
        return ((top * bottom.Leading) - (bottom *
            top.Leading)).IsEmpty ? (Rational)top.Leading / bottom.Leading : null;
    }

    private Quadratic<Dyadic> Root(Quadratic<Dyadic> radicand)
    {
        if (radicand.Level == 0)
        {
            int odd = radicand.Value.Exponent & 1;
            BigInteger square = radicand.Value.Mantissa << odd, root = Dyadic.FloorSqrt(square);
            if (root * root == square)
            {
                return new Dyadic(root, (radicand.Value.Exponent - odd) / 2);
            }
        }

        int index = radicands.FindIndex(known => (known - radicand).IsEmpty);
        if (index < 0)
        {
            index = radicands.Count;
            radicands.Add(radicand);
        }

        return radicands[index].Root(index + 1);
    }

    private Quadratic<Dyadic> Expand(Real number) =>
        number.Left is null ? (Dyadic)number.Leaf!
        : expanded.TryGetValue(number, out Quadratic<Dyadic>? known) ? known
        : expanded[number] = number.Operation switch
        {
            '+' => Expand(number.Left) + Expand(number.Right!),
            '-' => Expand(number.Left) - Expand(number.Right!),
            '*' => Expand(number.Left) * Expand(number.Right!),
            _ => Root(Expand(number.Left)),
        };
}
