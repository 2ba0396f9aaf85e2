namespace ExactVoronoi.Arcs;

/// <summary>What a quadrature along an edge aims at.</summary>
/// <param name="AreaBits">The area may be off by 2^-AreaBits of the edge's squared extent.</param>
/// <param name="NeedsLength">Whether the length must be accurate too. At a hairpin that takes most of the work.</param>
internal readonly record struct MeasureGoal(int AreaBits, bool NeedsLength)
{
    /// <summary>The goal of an edge's first measurement, which serves all faces that are not thin.</summary>
    public static MeasureGoal First => new(ArcPrecision.First.ToleranceBits, NeedsLength: true);

    public double Tolerance => Math.ScaleB(1, -AreaBits);
}
