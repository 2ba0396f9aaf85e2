namespace ExactVoronoi.Verification;

/// <summary>A point at which a diagram is tested.</summary>
internal sealed class Probe(DyadicPoint units, DecimalScale scale)
{
    public DyadicPoint Units => units;

    /// <summary>The point in world coordinates, to rounding.</summary>
    public Point World { get; } = scale.ToWorld(units.ToPoint());

    /// <summary>The region that it was located in. Null before that, and outside the window.</summary>
    public Region? Region { get; set; }

    public override string ToString() => $"The point {World}";
}
