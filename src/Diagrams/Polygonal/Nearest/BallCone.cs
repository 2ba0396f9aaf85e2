using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Cone j of the unit ball, with the coordinates v = α u + β u' along its two corners. From a site p, the plane of a
/// site q and facet k is as high as p's own where α G + β G' = n · (p - q), with the gaps G = 1 - n · u and
/// G' = 1 - n · u' of that facet's normal. Gaps are not negative. Immutable and thread-safe.
/// </summary>
internal sealed class BallCone
{
    private BallCone(int facet, double[] first, double[] second) => (Facet, First, Second) = (facet, first, second);

    public int Facet { get; }

    /// <summary>By facet: G, off by less than two roundings.</summary>
    public double[] First { get; }

    /// <summary>By facet: G', off by less than two roundings.</summary>
    public double[] Second { get; }

    public static BallCone[] AllOf(UnitBall ball)
    {
        double[][] gaps = Array.ConvertAll(ball.Corners, corner =>
            Array.ConvertAll(ball.Normals, normal => ((Surd)1.0 - normal.Dot(corner)).Approximate(64).ToDouble()));
        return [.. gaps.Select((first, facet) => new BallCone(facet, first, gaps[ball.After(facet)]))];
    }
}
