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

    private Radical(FineNumber fine, object? given = null) => (Fine, this.given) = (fine, given);

    private Radical(FineNumber fine, Radical left, char operation, Radical? right) =>
        (Fine, Left, Operation, Right, HasRoot) =
        (fine, left, operation, right, right is null || left.HasRoot || right.HasRoot);

    public static Radical Zero { get; } = new(FineNumber.From(0));

    public static Radical One { get; } = new(FineNumber.From(1));

    public FineNumber Fine { get; }

    /// <summary>Null if the number is a <see cref="Leaf"/>.</summary>
    public Radical? Left { get; }

    /// <summary>'+', '-', '*' or '√'.</summary>
    public char Operation { get; }

    public Radical? Right { get; }

    /// <summary>If not, the number is dyadic.</summary>
    public bool HasRoot { get; }

    public Dyadic Leaf => given is Dyadic value ? value : Fine.Value;

    public int Sign => Fine.TrySign(out int sign) ? sign
        : HasRoot && At(FilterBits).Sign is not 0 and var filtered ? filtered
        : new Tower().Sign(this);

    public static Radical operator -(Radical a) => Zero - a;

    public static Radical operator +(Radical a, Radical b) =>
        a == Zero ? b : b == Zero ? a : Of(a.Fine + b.Fine, a, '+', b);

    public static Radical operator -(Radical a, Radical b) => b == Zero ? a : Of(a.Fine - b.Fine, a, '-', b);

    public static Radical operator *(Radical a, Radical b) => a == Zero || b == Zero ? Zero
        : a == One ? b
        : b == One ? a
        : Of(FineNumber.Product(a.Fine, b.Fine), a, '*', b);

    public static Radical From(double exact) => exact == 0 ? Zero : exact == 1 ? One : new(FineNumber.From(exact));

    public static Radical From(Dyadic exact) => exact.Sign == 0 ? Zero : new(FineNumber.From(exact), exact);

    public static Radical Difference(double a, double b) => a == b ? Zero : new(FineNumber.Difference(a, b));

    public Radical Sqrt() => Of(Fine.Sqrt(), this, '√', null);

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
    private static Radical Of(FineNumber fine, Radical left, char operation, Radical? right) =>
        !fine.IsExact ? new(fine, left, operation, right) : fine.TrySign(out int sign) && sign == 0 ? Zero : new(fine);
}
