using Multiprecision = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Verification.Bits384>;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks the faces of a tour diagram whose edges have passed. An island that touches no edge is found only by probes.
/// </summary>
internal sealed class TourFaces(Diagram diagram, RouteDefinition definition, ErrorBounds errors)
{
    // The promised accuracy of areas.
    private const double AreaError = 1e-9;

    private readonly ILookup<int, Region> byFirstStop = diagram.Regions.ToLookup(region => region.Sites[0]);

    public static IReadOnlyList<IGrouping<Region, Probe>> ByRegion(Probe[] probes) =>
        [.. probes.Where(probe => probe.Region is not null).GroupBy(probe => probe.Region!.Value)];

    public string? OrientationFault(Face face) =>
        face.Area > 0 || -face.Area < face.Perimeter * face.Boundary.Max(edge => errors.SpotAt(edge.Source.Position))
            ? null
            : $"{FaultNames.Of(face)} is inside out: its area is {FaultNames.Amount(face.Area)}.";

    public static string? TilingFault(Diagram diagram)
    {
        Window window = diagram.Window;
        double total = diagram.Faces.Sum(face => face.Area);
        return Math.Abs(total - window.Area) <= 2 * AreaError * window.Area
            ? null
            : FormattableString.Invariant($"The faces' areas add up to {total}, but the window's is {window.Area}.");
    }

    /// <summary>Checks that the diagram locates a probe in the region of a shortest tour.</summary>
    public string? WinnerFault(Probe probe)
    {
        var exact = new ExactPoint(diagram.Sites.Scale.ToWorld((RationalPoint)probe.Units));
        if (!diagram.TryLocate(exact, out Region region))
        {
            return null;
        }

        probe.Region = region;
        List<int[]> candidates = definition.Candidates(probe.Units, region.Sites);
        if (candidates is [var only] && only.SequenceEqual(region.Sites))
        {
            return null;
        }

        return RankingAt(probe, candidates).BetterClause(region, diagram.Sites.Scale) is { } better
            ? $"At {probe.World}, {better}."
            : null;
    }

    /// <summary>
    /// Checks that the region's edges enclose its probes. Point location does not show that, as it need not use the
    /// DCEL.
    /// </summary>
    public string? ContainmentFault(IGrouping<Region, Probe> probes)
    {
        RegionOutline outline = OutlineOf(probes.Key);
        bool IsStray(Probe probe) => !MayContain(outline, probe) && !IsInTiedRegion(probe, probes.Key);
        return probes.FirstOrDefault(IsStray) is { } stray
            ? $"At {stray.World}, {probes.Key} is the shortest, but none of its faces is there."
            : null;
    }

    private TourRanking<Multiprecision> RankingAt(Probe probe, List<int[]> candidates) =>
        new(definition, probe.Units, errors.SpotAt(probe.World) * errors.UnitsPerLength, candidates);

    /// <summary>
    /// Whether a region that ties with the located one contains the probe. Along collinear sites, a tour can tie on a
    /// line that runs through another tour's face.
    /// </summary>
    private bool IsInTiedRegion(Probe probe, Region located) =>
        RankingAt(probe, definition.Candidates(probe.Units, located.Sites)).Winners
            .SelectMany(tour => byFirstStop[tour[0]].Where(region => region.Sites.SequenceEqual(tour)))
            .Any(region => MayContain(OutlineOf(region), probe));

    private bool MayContain(RegionOutline outline, Probe probe) =>
        outline.MayContain(probe.World, errors.Rounding + errors.SpotAt(probe.World));

    private RegionOutline OutlineOf(Region region) => new(region, errors.Rounding);
}
