namespace ExactVoronoi.Verification;

/// <summary>
/// The number Value + ε First + ε² Second, for an infinitesimal ε. It is a piecewise linear cost at a
/// <see cref="PerturbedPoint"/>. That point lies on no line, so two costs that are equal there tie over an area.
/// </summary>
internal readonly record struct PerturbedNumber(Surd Value, Surd First, Surd Second) : IComparable<PerturbedNumber>
{
    public static PerturbedNumber operator +(PerturbedNumber a, PerturbedNumber b) =>
        new(a.Value + b.Value, a.First + b.First, a.Second + b.Second);

    public static PerturbedNumber operator -(PerturbedNumber a) => new(-a.Value, -a.First, -a.Second);

    public int CompareTo(PerturbedNumber other) => (Value - other.Value).Sign is not 0 and var value ? value
        : (First - other.First).Sign is not 0 and var first ? first
        : (Second - other.Second).Sign;
}
