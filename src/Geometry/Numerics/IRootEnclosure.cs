namespace ExactVoronoi.Numerics;

/// <summary>An arithmetic that keeps track of its own error, and has square roots.</summary>
internal interface IRootEnclosure<T> : IEnclosure<T>
    where T : IRootEnclosure<T>
{
    static abstract T operator -(T a);

    /// <summary>The root of a number that was proved positive.</summary>
    T Sqrt();
}
