namespace ExactVoronoi.Numerics;

/// <summary>
/// A <see cref="Dyadic"/> that is rounded after every operation. It neither overflows nor underflows.
/// </summary>
internal readonly struct BigFloat<TPrecision> : IReal<BigFloat<TPrecision>>
    where TPrecision : struct, IPrecision
{
    private readonly Dyadic value;

    // A quotient or root is rounded twice, each time by half of the promised error.
    private BigFloat(Dyadic value) => this.value = value.Round(Bits + 1);

    public static int Bits => TPrecision.Bits;

    public static implicit operator BigFloat<TPrecision>(double value) => new(value);

    public static BigFloat<TPrecision> operator -(BigFloat<TPrecision> a) => new(-a.value);

    public static BigFloat<TPrecision> operator +(BigFloat<TPrecision> a, BigFloat<TPrecision> b) =>
        new(a.value + b.value);

    public static BigFloat<TPrecision> operator -(BigFloat<TPrecision> a, BigFloat<TPrecision> b) =>
        new(a.value - b.value);

    public static BigFloat<TPrecision> operator *(BigFloat<TPrecision> a, BigFloat<TPrecision> b) =>
        new(a.value * b.value);

    public static BigFloat<TPrecision> operator /(BigFloat<TPrecision> a, BigFloat<TPrecision> b) =>
        new(Dyadic.Divide(a.value, b.value, Bits + 1));

    public static BigFloat<TPrecision> From(Dyadic value) => new(value);

    public BigFloat<TPrecision> Sqrt() => new(value.Sqrt(Bits + 1));

    public double ToDouble() => value.ToDouble();

    public Dyadic ToDyadic() => value;
}
