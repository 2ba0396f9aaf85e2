using ExactVoronoi.Numerics;

namespace ExactVoronoi.Algebra;

/// <summary>
/// A number made of sums, products and square roots, which may be nested, unlike those of a <see cref="Real"/>. Its
/// sign is exact. Two doubles usually tell it, zeros among small integers included, else a <see cref="Ball"/>, else a
/// <see cref="Tower"/>. Thread-safe, and no answer depends on what was asked before.
/// </summary>
internal sealed class Radical : IRootEnclosure<Radical>
{
    private const int FilterBits = 256;

    // A given value that two doubles do not hold.
    private readonly object? given;
    private Memo<Ball>? balls;

    private Radical(DoubleDoubleInterval extended, object? given = null) => (Extended, this.given) = (extended, given);

    private Radical(DoubleDoubleInterval extended, Radical left, char operation, Radical? right) =>
        (Extended, Left, Operation, Right, HasRoot) =
        (extended, left, operation, right, right is null || left.HasRoot || right.HasRoot);

    public static Radical Zero { get; } = new(DoubleDoubleInterval.From(0));

    public static Radical One { get; } = new(DoubleDoubleInterval.From(1));

    public DoubleDoubleInterval Extended { get; }

    /// <summary>Null if the number is a <see cref="Leaf"/>.</summary>
    public Radical? Left { get; }

    /// <summary>'+', '-', '*' or '√'.</summary>
    public char Operation { get; }

    public Radical? Right { get; }

    /// <summary>If not, the number is dyadic.</summary>
    public bool HasRoot { get; }

    public Dyadic Leaf => given is Dyadic value ? value : Extended.Value;

    public int Sign => Extended.TrySign(out int sign) ? sign
        : HasRoot && At(FilterBits).Sign is not 0 and var filtered ? filtered
        : new Tower().Sign(this);

    public static Radical operator -(Radical a) => Zero - a;

    public static Radical operator +(Radical a, Radical b) =>
        a == Zero ? b : b == Zero ? a : Of(a.Extended + b.Extended, a, '+', b);

    public static Radical operator -(Radical a, Radical b) => b == Zero ? a : Of(a.Extended - b.Extended, a, '-', b);

    public static Radical operator *(Radical a, Radical b) => a == Zero || b == Zero ? Zero
        : a == One ? b
        : b == One ? a
        : Of(DoubleDoubleInterval.Product(a.Extended, b.Extended), a, '*', b);

    public static Radical From(double exact) =>
        exact == 0 ? Zero : exact == 1 ? One : new(DoubleDoubleInterval.From(exact));

    public static Radical From(Dyadic exact) => exact.Sign == 0 ? Zero : new(DoubleDoubleInterval.From(exact), exact);

    public static Radical Difference(double a, double b) => a == b ? Zero : new(DoubleDoubleInterval.Difference(a, b));

    public Radical Sqrt() => Of(Extended.Sqrt(), this, '√', null);

    public bool TrySign(out int sign)
    {
        sign = Sign;
        return true;
    }

    /// <summary>An enclosure from arithmetic with this many bits.</summary>
    public Ball At(int bits)
    {
        if (balls?.Find(bits) is { } known)
        {
            return known.Value;
        }

        if (Left is null)
        {
            return new Ball(Leaf, default);
        }

        Ball left = Left.At(bits);
        Ball ball = Operation switch
        {
            '+' => (left + Right!.At(bits)).Round(bits),
            '-' => (left - Right!.At(bits)).Round(bits),
            '*' => (left * Right!.At(bits)).Round(bits),
            _ => left.Sqrt(bits),
        };
        balls = new Memo<Ball>(bits, ball, balls);
        return ball;
    }

    /// <summary>A result that lost no bit forgets how it came about.</summary>
    private static Radical Of(DoubleDoubleInterval extended, Radical left, char operation, Radical? right) =>
        !extended.IsExact ? new(extended, left, operation, right) : extended.TrySign(out int sign) &&
            sign == 0 ? Zero : new(extended);
}
