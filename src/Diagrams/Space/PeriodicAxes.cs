namespace ExactVoronoi;

/// <summary>The axes along which a <see cref="Window3"/> repeats.</summary>
[Flags]
public enum PeriodicAxes
{
    /// <summary>The box has six walls.</summary>
    None = 0,

    /// <summary>The first axis.</summary>
    X = 1,

    /// <summary>The second axis.</summary>
    Y = 2,

    /// <summary>The third axis.</summary>
    Z = 4,

    /// <summary>The box has no wall.</summary>
    All = X | Y | Z,
}
