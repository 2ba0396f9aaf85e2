namespace ExactVoronoi.Algebra;

/// <summary>
/// An exact number in a tower of quadratic extensions. At level 0 it is a <typeparamref name="T"/>. Above that it is
/// a + b√r, where a, b and the radicand r are of lower levels. Operands must have the same radicand at each level. The
/// sign follows from those of a, b and a² - b²r, so the roots need not be independent. Immutable.
/// </summary>
internal sealed class Quadratic<T>
    where T : struct, IExactNumber<T>
{
    private readonly Quadratic<T>? plain, rooted, radicand;

    private Quadratic(T value) => Value = value;

    private Quadratic(int level, Quadratic<T> plain, Quadratic<T> rooted, Quadratic<T> radicand) =>
        (Level, this.plain, this.rooted, this.radicand) = (level, plain, rooted, radicand);

    public static Quadratic<T> Zero { get; } = new(default);

    public static Quadratic<T> One { get; } = new(T.From(1));

    public int Level { get; }

    /// <summary>The number, if its level is 0.</summary>
    public T Value { get; }

    /// <summary>Whether all coefficients are zero. If the roots are dependent, other numbers can be zero too.</summary>
    public bool IsEmpty => Level == 0 && Value.IsZero;

    /// <summary>The coefficient of the product of the highest roots.</summary>
    public T Leading => Level == 0 ? Value : rooted!.Leading;

    public int Sign
    {
        get
        {
            if (Level == 0)
            {
                return Value.Sign;
            }

            (int a, int b) = (plain!.Sign, rooted!.Sign);
            return a * b >= 0 ? Math.Sign(a + b) : a * Norm.Sign;
        }
    }

    /// <summary>a² - b²r, the product with the conjugate.</summary>
    private Quadratic<T> Norm => (plain! * plain!) - (rooted! * rooted! * radicand!);

    public static implicit operator Quadratic<T>(T value) => new(value);

    public static Quadratic<T> operator -(Quadratic<T> a) =>
        a.Level == 0 ? new(default(T) - a.Value) : a.With(-a.plain!, -a.rooted!);

    public static Quadratic<T> operator -(Quadratic<T> a, Quadratic<T> b) => a + -b;

    public static Quadratic<T> operator +(Quadratic<T> a, Quadratic<T> b) =>
        a.Level < b.Level ? b + a
        : b.IsEmpty ? a
        : a.Level == 0 ? new(a.Value + b.Value)
        : a.Level > b.Level ? a.With(a.plain! + b, a.rooted!)
        : a.With(a.plain! + b.plain!, a.rooted! + b.rooted!);

    public static Quadratic<T> operator *(Quadratic<T> a, Quadratic<T> b) =>
        a.Level < b.Level ? b * a
        : a.IsEmpty || b.IsEmpty ? Zero
        : a.Level == 0 ? new(a.Value * b.Value)
        : a.Level > b.Level ? a.With(a.plain! * b, a.rooted! * b)
        : a.With(
            (a.plain! * b.plain!) + (a.rooted! * b.rooted! * a.radicand!),
            (a.plain! * b.rooted!) + (a.rooted! * b.plain!));

    /// <summary>The root of this positive number, as the root of a level above its own.</summary>
    public Quadratic<T> Root(int level)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(level, Level);
        return new(level, Zero, One, this);
    }

    /// <summary>The reciprocal of a number other than zero, as a fraction with a denominator of level 0.</summary>
    public (Quadratic<T> Numerator, T Denominator) Reciprocal()
    {
        if (Level == 0)
        {
            return (One, Value);
        }

        // If the conjugate is zero, this number is 2a.
        Quadratic<T> norm = Norm;
        (Quadratic<T> factor, Quadratic<T> lower) =
            norm.Sign == 0 ? (One, plain! + plain!) : (With(plain!, -rooted!), norm);
        (Quadratic<T> numerator, T denominator) = lower.Reciprocal();
        return (factor * numerator, denominator);
    }

    /// <summary>
    /// The value with a relative error below 2^-bits. Where a and b√r cancel, it is the norm over a - b√r.
    /// </summary>
    public Dyadic Approximate(int bits)
    {
        if (Level == 0)
        {
            return Value.Approximate(bits);
        }

        // At most six errors of 2^-more add up.
        int more = bits + 3;
        Dyadic a = plain!.Approximate(more), b = rooted!.Approximate(more) * radicand!.Approximate(more).Sqrt(more);
        return a.Sign * b.Sign >= 0 ? a + b : Dyadic.Divide(Norm.Approximate(more), a - b, more);
    }

    private Quadratic<T> With(Quadratic<T> a, Quadratic<T> b) => b.IsEmpty ? a : new(Level, a, b, radicand!);
}
