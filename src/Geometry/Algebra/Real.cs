namespace ExactVoronoi.Algebra;

/// <summary>
/// A real number with an exact sign, held as the expression DAG that gave it. The sign is tried with an enclosure that
/// each node computes when it is made, then with a <see cref="Ball"/>, and only then by multiplying the roots out.
/// Thread-safe, and no answer depends on what was asked before.
/// </summary>
/// <remarks>
/// The leaves choose the stages. Those made by <c>Of</c> may be fractions or sums of roots of fractions; an expression
/// that holds one is enclosed in doubles, and <see cref="ZeroTest"/> finds its zeros. Those made by <c>From</c> and
/// <see cref="Difference"/> are dyadic; an expression of these alone is enclosed in double-doubles, may take nested
/// roots, and gets its exact sign from a <see cref="Tower"/>. One expression cannot hold both <c>Of</c> and a root.
/// </remarks>
internal sealed class Real : IRootEnclosure<Real>
{
    /// <summary>The precision of the first filter after doubles.</summary>
    public const int FirstBits = 128;

    private const int BitsBeforeTower = 256;
    private const sbyte Unknown = 2;

    private readonly bool isExtended;
    private Memo<Ball>? balls;
    private sbyte sign = Unknown;

    private Real(Interval approx, object leaf) => (Approx, Leaf) = (approx, leaf);

    private Real(Interval approx, Real left, char operation, Real? right) =>
        (Approx, Left, Operation, Right) = (approx, left, operation, right);

    private Real(DoubleDoubleInterval extended, object? leaf = null) =>
        (Extended, Approx, isExtended, Leaf) = (extended, extended.ToInterval(), true, leaf);

    private Real(DoubleDoubleInterval extended, Real left, char operation, Real? right)
        : this(extended.ToInterval(), left, operation, right) =>
        (Extended, isExtended, HasRoot) = (extended, true, right is null || left.HasRoot || right.HasRoot);

    public static Real Zero { get; } = new(DoubleDoubleInterval.From(0), default(Dyadic));

    public static Real One { get; } = new(DoubleDoubleInterval.From(1), (Dyadic)1.0);

    public Interval Approx { get; }

    /// <summary>An enclosure, provided that no leaf was made by <c>Of</c>.</summary>
    public DoubleDoubleInterval Extended { get; }

    /// <summary>The dyadic, fraction or sum of roots of a leaf. Null for an operation.</summary>
    public object? Leaf => field ?? (Left is null ? Extended.Value : null);

    public Real? Left { get; }

    /// <summary>'+', '-', '*' or '√'.</summary>
    public char Operation { get; }

    public Real? Right { get; }

    /// <summary>Whether an expression of dyadic leaves holds a <see cref="Sqrt"/>. If not, it is dyadic.</summary>
    public bool HasRoot { get; }

    public int Sign => Approx.Sign != 0 ? Approx.Sign : sign != Unknown ? sign : sign = (sbyte)FindSign();

    public static Real operator -(Real a) => Zero - a;

    public static Real operator +(Real a, Real b) => a == Zero ? b : b == Zero ? a
        : a.isExtended && b.isExtended ? Node(a.Extended + b.Extended, a, '+', b)
        : new(a.Approx + b.Approx, a, '+', b);

    public static Real operator -(Real a, Real b) => b == Zero ? a
        : a.isExtended && b.isExtended ? Node(a.Extended - b.Extended, a, '-', b)
        : new(a.Approx - b.Approx, a, '-', b);

    public static Real operator *(Real a, Real b) => a == Zero || b == Zero ? Zero : a == One ? b : b == One ? a
        : a.isExtended && b.isExtended ? Node(DoubleDoubleInterval.Product(a.Extended, b.Extended), a, '*', b)
        : new(a.Approx * b.Approx, a, '*', b);

    public static Real Of(double value) => new((Interval)value, (Dyadic)value);

    public static Real Of(Dyadic value) => new(value.ToInterval(), value);

    public static Real Of(Rational value) => value.Sign == 0 ? Zero : new(value.ToInterval(), value);

    public static Real Of(RootSum value) => new(Ball.Of(value, FirstBits).ToInterval(), value);

    public static Real From(double exact) =>
        exact == 0 ? Zero : exact == 1 ? One : new(DoubleDoubleInterval.From(exact));

    public static Real From(Dyadic exact) => exact.Sign == 0 ? Zero : new(DoubleDoubleInterval.From(exact), exact);

    public static Real Difference(double a, double b) => a == b ? Zero : new(DoubleDoubleInterval.Difference(a, b));

    public Real Sqrt() => isExtended
        ? Node(Extended.Sqrt(), this, '√', null)
        : throw new InvalidOperationException("A root can be taken only of an expression of dyadic leaves.");

    public bool TrySign(out int sign)
    {
        sign = Sign;
        return true;
    }

    /// <summary>The same number with an interval that is right to the last bit, however much cancelled in it.</summary>
    public Real Sharpened() => new(Approximate(60).ToInterval(), this, '+', Zero);

    /// <summary>An enclosure from arithmetic with this many bits.</summary>
    public Ball At(int bits)
    {
        if (balls?.Find(bits) is { } known)
        {
            return known.Value;
        }

        object? leaf = Leaf;
        if (leaf is Dyadic exact)
        {
            return new Ball(exact, default);
        }

        Ball ball = leaf switch
        {
            Rational fraction => Ball.Of(fraction, bits),
            RootSum sum => Ball.Of(sum, bits),
            _ when Operation == '+' => (Left!.At(bits) + Right!.At(bits)).Round(bits),
            _ when Operation == '-' => (Left!.At(bits) - Right!.At(bits)).Round(bits),
            _ when Operation == '*' => (Left!.At(bits) * Right!.At(bits)).Round(bits),
            _ => Left!.At(bits).Sqrt(bits),
        };
        balls = new Memo<Ball>(bits, ball, balls);
        return ball;
    }

    /// <summary>An enclosure with a relative error below 2^-<paramref name="accuracy"/>, so exact for zero.</summary>
    public Ball Approximate(int accuracy, int firstBits = FirstBits)
    {
        for (int bits = firstBits; ; bits *= 4)
        {
            Ball ball = At(bits);
            if (ball.Radius.Sign == 0 || (ball.Sign != 0 && ball.IsWithin(ball.Mid.Log2 - accuracy - 1)))
            {
                return ball;
            }

            if (bits == 4 * firstBits && ball.Sign == 0 && (isExtended ? Sign == 0 : ZeroTest.IsZero(this)))
            {
                return default;
            }
        }
    }

    /// <summary>The result of an operation. If it lost no bit, it becomes a leaf and lets go of its operands.</summary>
    private static Real Node(DoubleDoubleInterval value, Real left, char operation, Real? right) =>
        !value.IsExact ? new(value, left, operation, right)
        : value.TrySign(out int sign) && sign == 0 ? Zero
        : new(value);

    private int FindSign() => !isExtended ? Approximate(0).Mid.Sign
        : Extended.TrySign(out int filtered) || (HasRoot && (filtered = At(BitsBeforeTower).Sign) != 0) ? filtered
        : new Tower().Sign(this);
}
