using System.Runtime.CompilerServices;

namespace ExactVoronoi.Numerics;

/// <summary>The first stage of a polynomial: an interval of doubles. It never proves a zero.</summary>
internal readonly struct RoughNumber(Interval value) : IRootEnclosure<RoughNumber>
{
    public Interval Value { get; } = value;

    public static RoughNumber operator -(RoughNumber a) => new(-a.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoughNumber operator +(RoughNumber a, RoughNumber b) => new(a.Value + b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoughNumber operator -(RoughNumber a, RoughNumber b) => new(a.Value - b.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoughNumber operator *(RoughNumber a, RoughNumber b) => new(a.Value * b.Value);

    public static RoughNumber From(double exact) => new(exact);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RoughNumber Difference(double a, double b) => new(Interval.Rounded(a - b));

    /// <summary>With a midpoint m > 0, |√x - √m| is at most |x - m| / √m.</summary>
    public RoughNumber Sqrt()
    {
        double root = Math.Sqrt(Value.Mid);
        return new RoughNumber(Interval.Rounded(root, (Value.Radius / root) + Interval.Underflow));
    }

    public bool TrySign(out int sign) => (sign = Value.Sign) != 0;
}
