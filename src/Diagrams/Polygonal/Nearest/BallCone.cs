namespace ExactVoronoi.Polygonal;

/// <summary>
/// One cone of the unit ball, with the coordinates v = α u + β u' along its two corners u and u'. In this cone of a
/// site p, the distance to p is α + β. The plane of a site q and a facet with normal n is as high as that where α G + β
/// G' = n · (p - q). The gaps G = 1 - n · u and G' = 1 - n · u' are never negative. Immutable and thread-safe.
/// </summary>
internal sealed class BallCone(int facet, double[] first, double[] second)
{
    public int Facet => facet;

    /// <summary>By facet: G, off by less than two roundings.</summary>
    public double[] First => first;

    /// <summary>By facet: G', off by less than two roundings.</summary>
    public double[] Second => second;

    public static BallCone[] AllOf(UnitBall ball)
    {
        double[][] gaps = Array.ConvertAll(ball.Corners, corner =>
            Array.ConvertAll(ball.Normals, normal => ((Surd)1.0 - normal.Dot(corner)).Approximate(64).ToDouble()));
        return [.. gaps.Select((first, facet) => new BallCone(facet, first, gaps[ball.After(facet)]))];
    }
}
