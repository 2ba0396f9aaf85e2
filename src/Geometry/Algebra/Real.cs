using ExactVoronoi.Numerics;

namespace ExactVoronoi.Algebra;

/// <summary>
/// A number of a field of square roots, held as the sums and products that gave it. Its sign is exact: an interval
/// in doubles usually tells it, else a <see cref="Ball"/>, and only <see cref="ZeroTest"/> multiplies the roots out.
/// Thread-safe, and no answer depends on what was asked before.
/// </summary>
internal sealed class Real
{
    /// <summary>The precision of the first filter after doubles.</summary>
    public const int FirstBits = 128;

    private const sbyte Unknown = 2;

    private Memo<Ball>? balls;
    private sbyte sign = Unknown;

    private Real(object leaf, Interval approx) => (Leaf, Approx) = (leaf, approx);

    private Real(Real left, char operation, Real right, Interval approx) =>
        (Left, Operation, Right, Approx) = (left, operation, right, approx);

    public static Real Zero { get; } = new(default(Dyadic), 0);

    public static Real One { get; } = Of(1.0);

    public Interval Approx { get; }

    /// <summary>A <see cref="Dyadic"/>, <see cref="Rational"/> or <see cref="RootSum"/>, if this is given.</summary>
    public object? Leaf { get; }

    public Real? Left { get; }

    /// <summary>'+', '-' or '*'.</summary>
    public char Operation { get; }

    public Real? Right { get; }

    public int Sign => Approx.Sign != 0 ? Approx.Sign
        : sign != Unknown ? sign
        : sign = (sbyte)Approximate(0).Mid.Sign;

    public static Real operator -(Real a) => Zero - a;

    public static Real operator +(Real a, Real b) =>
        a == Zero ? b : b == Zero ? a : new(a, '+', b, a.Approx + b.Approx);

    public static Real operator -(Real a, Real b) => b == Zero ? a : new(a, '-', b, a.Approx - b.Approx);

    public static Real operator *(Real a, Real b) =>
        a == Zero || b == Zero ? Zero : a == One ? b : b == One ? a : new(a, '*', b, a.Approx * b.Approx);

    public static Real Of(double value) => new((Dyadic)value, value);

    public static Real Of(Dyadic value) => new(value, value.ToInterval());

    public static Real Of(Rational value) => value.Sign == 0 ? Zero : new(value, value.ToInterval());

    public static Real Of(RootSum value) => new(value, Ball.Of(value, FirstBits).ToInterval());

    /// <summary>The same number with an interval that is right to the last bit, however much cancelled in it.</summary>
    public Real Sharpened() => new(this, '+', Zero, Approximate(60).ToInterval());

    /// <summary>An enclosure from arithmetic with this many bits.</summary>
    public Ball At(int bits)
    {
        if (balls?.Find(bits) is { } known)
        {
            return known.Value;
        }

        Ball ball = Leaf switch
        {
            Dyadic exact => new Ball(exact, default),
            Rational fraction => Ball.Of(fraction, bits),
            RootSum sum => Ball.Of(sum, bits),
            _ when Operation == '+' => (Left!.At(bits) + Right!.At(bits)).Round(bits),
            _ when Operation == '-' => (Left!.At(bits) - Right!.At(bits)).Round(bits),
            _ => (Left!.At(bits) * Right!.At(bits)).Round(bits),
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

            if (bits == 4 * firstBits && ball.Sign == 0 && ZeroTest.IsZero(this))
            {
                return default;
            }
        }
    }
}
