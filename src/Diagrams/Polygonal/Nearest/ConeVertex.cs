namespace ExactVoronoi.Polygonal;

/// <summary>
/// The intersection of two bisectors in a <see cref="BallCone"/>, as the cone's coordinates α and β with error bounds.
/// If both have the same facet, the second is a side of the cone, and the vertex is at infinity along it. Half of each
/// error bound covers the true error. The other half is at least 16 roundings of the coordinate, and is left for the
/// sums that it goes into. A sum α G + β G' takes 5: two in a gap, and one each in a product and two additions.
/// </summary>
internal struct ConeVertex
{
    // Stands for infinity: times any gap but zero it exceeds every height, and times zero it is zero. Two directions of
    // a metric are at least θ = 2^-63 apart, as vectors of 32-bit integers are. So a gap is zero or between θ² / 2 and
    // 4 / θ, and for coordinates up to 1e30 a height is below 1e50. Far times a gap lies between 1e161 and 1e220. It
    // also bounds the coordinates of any finite vertex: their numerators are below 1e70, and the determinant, which is
    // twice the area of three normals times the cross product of the cone's corners, is at least about θ^4 > 1e-76.
    private const double Far = 1e200;

    public double Alpha, Beta, AlphaError, BetaError;
    public (int Site, int Facet) First, Second;

    /// <summary>An end of the boundary before any site has cut it. It is beyond every bisector.</summary>
    public static ConeVertex Beyond => new() { Alpha = Far, Beta = Far, First = (-1, -1), Second = (-1, -1) };

    public readonly bool IsFinite => First.Facet != Second.Facet;

    /// <summary>A bound of the distance from the site.</summary>
    public readonly double Radius => Alpha + Beta + AlphaError + BetaError;

    /// <summary>The intersection of a bisector with a later one, or else with a side of the cone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ConeVertex Of(BallCone cone, in ConeBisector one, in ConeBisector other)
    {
        // A height's error bound is 32 roundings, of which the height takes 6, a gap 2 and a quotient 1.
        (double g, double h) = (cone.First[one.Facet], cone.Second[one.Facet]);
        (double otherG, double otherH) = (cone.First[other.Facet], cone.Second[other.Facet]);
        ConeVertex vertex = new() { First = (one.Site, one.Facet), Second = (other.Site, other.Facet) };
        if (one.Facet == other.Facet)
        {
            (vertex.Alpha, vertex.AlphaError) = g == 0 ? (Far, 0) : (one.Height / g, one.Error / g);
            (vertex.Beta, vertex.BetaError) = h == 0 ? (Far, 0) : (one.Height / h, one.Error / h);
            return vertex;
        }

        // Cramer's rule, α = N / D. With primes for computed values, α' - α = (N' - N - α' (D' - D)) / D. The numerator
        // takes 6 + 2 + 1 + 1 of the heights' 32 roundings, and the division 2 more. The determinant takes 2 + 2 + 1 +
        // 1 of its 8, so |D'| < 1.24 |D| once it passes the test. Both 1.24 · 12 / 32 and 1.24 · 6 / 8 are below 1.
        double determinant = (g * otherH) - (otherG * h);
        double determinantError = 8 * Interval.Roundoff * ((g * otherH) + (otherG * h));
        if (Math.Abs(determinant) <= 4 * determinantError)
        {
            (vertex.AlphaError, vertex.BetaError) = (Far, Far);
            return vertex;
        }

        double inverse = 1 / determinant, twice = 2 * Math.Abs(inverse);
        vertex.Alpha = ((one.Height * otherH) - (other.Height * h)) * inverse;
        vertex.Beta = ((other.Height * g) - (one.Height * otherG)) * inverse;
        vertex.AlphaError =
            ((one.Error * otherH) + (other.Error * h) + (Math.Abs(vertex.Alpha) * determinantError)) * twice;
        vertex.BetaError =
            ((other.Error * g) + (one.Error * otherG) + (Math.Abs(vertex.Beta) * determinantError)) * twice;
        return vertex;
    }

    /// <summary>A height above which a bisector of this facet surely passes behind the vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Limit(BallCone cone, int facet) =>
        ((Alpha + AlphaError) * cone.First[facet]) + ((Beta + BetaError) * cone.Second[facet]);

    /// <summary>Seen from the center: 1 if a bisector passes behind the vertex, -1 if in front, 0 if through.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int SideOf(in ConeBisector bisector, BallCone cone, MetricDistances metric, int center)
    {
        (double g, double h) = (cone.First[bisector.Facet], cone.Second[bisector.Facet]);
        double margin = bisector.Height - ((Alpha * g) + (Beta * h));
        return Math.Abs(margin) > bisector.Error + (AlphaError * g) + (BetaError * h)
            ? margin > 0 ? 1 : -1
            : SideExactly((bisector.Site, bisector.Facet), cone.Facet, metric, center);
    }

    private readonly int SideExactly((int Site, int Facet) bisector, int cone, MetricDistances metric, int center)
    {
        if (!IsFinite)
        {
            return bisector.Facet == First.Facet ? metric.Rise(bisector.Site, First.Site, bisector.Facet) : -1;
        }

        if (bisector == First || bisector == Second)
        {
            return 0;
        }

        // With the center as the origin, the other plane less its own.
        Triple<DoubleDoubleInterval> Extended((int Site, int Facet) line) => new(
            metric.Ball.ExtendedNormals[line.Facet].X - metric.Ball.ExtendedNormals[cone].X,
            metric.Ball.ExtendedNormals[line.Facet].Y - metric.Ball.ExtendedNormals[cone].Y,
            metric.ExtendedRise(line.Site, center, line.Facet));
        Triple<Surd> Exact((int Site, int Facet) line) => new(
            metric.Ball.Normals[line.Facet].X - metric.Ball.Normals[cone].X,
            metric.Ball.Normals[line.Facet].Y - metric.Ball.Normals[cone].Y,
            metric.ExactRise(line.Site, center, line.Facet));

        // The normals are in convex position, so the two lines turn as their facets follow the cone's.
        int facets = metric.Ball.Facets;
        int turn = (First.Facet - cone + facets) % facets < (Second.Facet - cone + facets) % facets ? 1 : -1;
        return turn * (Extended(First).Cross(Extended(Second)).Dot(Extended(bisector)).TrySign(out int sign)
            ? sign
            : Exact(First).Cross(Exact(Second)).Dot(Exact(bisector)).Sign);
    }
}
