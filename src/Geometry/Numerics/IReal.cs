namespace ExactVoronoi.Numerics;

/// <summary>
/// A floating-point type, so that one routine can run at several precisions. Every operation has a relative error
/// of at most 2^-<see cref="Bits"/>, barring underflow. The default value is zero.
/// </summary>
internal interface IReal<T>
    where T : struct, IReal<T>
{
    static abstract int Bits { get; }

    static abstract implicit operator T(double value);

    static abstract T operator -(T a);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T From(Dyadic value);

    T Sqrt();

    /// <summary>A double within one unit in its last place.</summary>
    double ToDouble();

    /// <summary>The exact value, if it is finite.</summary>
    Dyadic ToDyadic();
}
