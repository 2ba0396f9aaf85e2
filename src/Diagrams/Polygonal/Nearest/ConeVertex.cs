using System.Runtime.CompilerServices;
using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// Where two fences of a <see cref="BallCone"/> meet, with enclosures of its coordinates. If they have the same
/// facet, one is a side of the cone and the post is at infinity along it.
/// </summary>
internal struct ConeVertex
{
    // Stands for infinity: times any gap but zero it exceeds every height, and times zero it is zero.
    private const double Far = 1e200;

    public double Alpha;
    public double Beta;
    public double AlphaError;
    public double BetaError;
    public (int Site, int Facet) First;
    public (int Site, int Facet) Second;

    /// <summary>An end of an open cone, which is beyond every fence.</summary>
    public static ConeVertex Beyond => new() { Alpha = Far, Beta = Far, First = (-1, -1), Second = (-1, -1) };

    public readonly bool IsFinite => First.Facet != Second.Facet;

    /// <summary>A bound of the distance from the site.</summary>
    public readonly double Radius => Alpha + Beta + AlphaError + BetaError;

    /// <summary>
    /// The meeting of a fence with a later one, or with a side of the cone, which is then the second.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ConeVertex Of(BallCone sector, in ConeBisector one, in ConeBisector other)
    {
        // Cramer's rule. Gaps are off by 2 roundings, so each product by 5. The heights' noise has 26 roundings to
        // spare, which cover the numerators, the division, and a later sum α G + β G'.
        (double g, double h) = (sector.First[one.Facet], sector.Second[one.Facet]);
        (double otherG, double otherH) = (sector.First[other.Facet], sector.Second[other.Facet]);
        ConeVertex post = new() { First = (one.Site, one.Facet), Second = (other.Site, other.Facet) };
        if (one.Facet == other.Facet)
        {
            (post.Alpha, post.AlphaError) = g == 0 ? (Far, 0) : (one.Height / g, one.Noise / g);
            (post.Beta, post.BetaError) = h == 0 ? (Far, 0) : (one.Height / h, one.Noise / h);
            return post;
        }

        double determinant = (g * otherH) - (otherG * h), doubt = 8 * Interval.Roundoff * ((g * otherH) + (otherG * h));
        if (Math.Abs(determinant) <= 4 * doubt)
        {
            (post.AlphaError, post.BetaError) = (Far, Far);
            return post;
        }

        double inverse = 1 / determinant, twice = 2 * Math.Abs(inverse);
        post.Alpha = ((one.Height * otherH) - (other.Height * h)) * inverse;
        post.Beta = ((other.Height * g) - (one.Height * otherG)) * inverse;
        post.AlphaError = ((one.Noise * otherH) + (other.Noise * h) + (Math.Abs(post.Alpha) * doubt)) * twice;
        post.BetaError = ((other.Noise * g) + (one.Noise * otherG) + (Math.Abs(post.Beta) * doubt)) * twice;
        return post;
    }

    /// <summary>A height above which a fence of this facet surely passes behind the post.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Limit(BallCone sector, int facet) =>
        ((Alpha + AlphaError) * sector.First[facet]) + ((Beta + BetaError) * sector.Second[facet]);

    /// <summary>
    /// 1 if a fence passes behind the post as seen from the center, -1 if in front, and 0 if through it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int SideOf(in ConeBisector fence, BallCone sector, MetricDistances gauge, int center)
    {
        (double g, double h) = (sector.First[fence.Facet], sector.Second[fence.Facet]);
        double margin = fence.Height - ((Alpha * g) + (Beta * h));
        return Math.Abs(margin) > fence.Noise + (AlphaError * g) + (BetaError * h)
            ? margin > 0 ? 1 : -1
            : SideExactly((fence.Site, fence.Facet), sector.Facet, gauge, center);
    }

    private readonly int SideExactly((int Site, int Facet) fence, int cone, MetricDistances gauge, int center)
    {
        if (!IsFinite)
        {
            return fence.Facet == First.Facet ? gauge.Rise(fence.Site, First.Site, fence.Facet) : -1;
        }

        if (fence == First || fence == Second)
        {
            return 0;
        }

        // With the center as the origin, the other plane less its own.
        Triple<DoubleDoubleInterval> Extended((int Site, int Facet) line) => new(
            gauge.Ball.ExtendedNormals[line.Facet].X - gauge.Ball.ExtendedNormals[cone].X,
            gauge.Ball.ExtendedNormals[line.Facet].Y - gauge.Ball.ExtendedNormals[cone].Y,
            gauge.ExtendedRise(line.Site, center, line.Facet));
        Triple<Surd> Exact((int Site, int Facet) line) => new(
            gauge.Ball.Normals[line.Facet].X - gauge.Ball.Normals[cone].X,
            gauge.Ball.Normals[line.Facet].Y - gauge.Ball.Normals[cone].Y,
            gauge.ExactRise(line.Site, center, line.Facet));

        // The normals are in convex position, so the two lines turn as their facets follow the cone's.
        int facets = gauge.Ball.Facets;
        int turn = (First.Facet - cone + facets) % facets < (Second.Facet - cone + facets) % facets ? 1 : -1;
        return turn * (Extended(First).Cross(Extended(Second)).Dot(Extended(fence)).TrySign(out int sign)
            ? sign
            : Exact(First).Cross(Exact(Second)).Dot(Exact(fence)).Sign);
    }
}
