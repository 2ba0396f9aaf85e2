namespace ExactVoronoi.Numerics;

/// <summary>
/// An arithmetic that keeps track of its own error, so that a polynomial is written once and tried at each precision.
/// </summary>
internal interface IEnclosure<T>
    where T : IEnclosure<T>
{
    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    /// <summary>The product in a polynomial that may underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T Product(T a, T b) => a * b;

    static abstract T From(double exact);

    static abstract T Difference(double a, double b);

    /// <summary>The sign of the true value, if this precision proves it.</summary>
    bool TrySign(out int sign);
}
