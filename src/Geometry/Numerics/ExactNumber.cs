namespace ExactVoronoi.Numerics;

/// <summary>The last stage of a polynomial: big integers, which decide every sign.</summary>
internal readonly struct ExactNumber(Dyadic value) : IEnclosure<ExactNumber>
{
    public Dyadic Value { get; } = value;

    public static ExactNumber operator +(ExactNumber a, ExactNumber b) => new(a.Value + b.Value);

    public static ExactNumber operator -(ExactNumber a, ExactNumber b) => new(a.Value - b.Value);

    public static ExactNumber operator *(ExactNumber a, ExactNumber b) => new(a.Value * b.Value);

    public static ExactNumber From(double exact) => new(exact);

    public static ExactNumber Difference(double a, double b) => new((Dyadic)a - b);

    public bool TrySign(out int sign)
    {
        sign = Value.Sign;
        return true;
    }
}
