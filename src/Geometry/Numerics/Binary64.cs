namespace ExactVoronoi.Numerics;

/// <summary>A double as an <see cref="IReal{T}"/>.</summary>
internal readonly struct Binary64(double value) : IReal<Binary64>
{
    private readonly double value = value;

    public static int Bits => 53;

    public static implicit operator Binary64(double value) => new(value);

    public static Binary64 operator -(Binary64 a) => -a.value;

    public static Binary64 operator +(Binary64 a, Binary64 b) => a.value + b.value;

    public static Binary64 operator -(Binary64 a, Binary64 b) => a.value - b.value;

    public static Binary64 operator *(Binary64 a, Binary64 b) => a.value * b.value;

    public static Binary64 operator /(Binary64 a, Binary64 b) => a.value / b.value;

    public static Binary64 From(Dyadic value) => value.ToDouble();

    public Binary64 Sqrt() => Math.Sqrt(value);

    public double ToDouble() => value;

    public Dyadic ToDyadic() => value;
}
