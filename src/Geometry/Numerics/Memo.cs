namespace ExactVoronoi.Numerics;

/// <summary>
/// The values of a pure function of a precision, as an immutable list. Threads that extend it at once may lose an
/// entry, which is then computed again.
/// </summary>
internal sealed record Memo<T>(int Bits, T Value, Memo<T>? Rest)
{
    public Memo<T>? Find(int bits) => Bits == bits ? this : Rest?.Find(bits);
}
