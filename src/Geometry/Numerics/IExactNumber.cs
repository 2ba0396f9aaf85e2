namespace ExactVoronoi.Numerics;

/// <summary>An arithmetic with no rounding. The default value is zero.</summary>
internal interface IExactNumber<T> : IEnclosure<T>
    where T : struct, IExactNumber<T>
{
    bool IsZero { get; }

    int Sign { get; }

    /// <summary>The value with a relative error below 2^-bits.</summary>
    Dyadic Approximate(int bits);
}
