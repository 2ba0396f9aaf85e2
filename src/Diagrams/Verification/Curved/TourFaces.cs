using Extended = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Verification.Bits384>;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks the faces of a tour diagram whose edges have passed. An island that touches no edge is found only by probes.
/// </summary>
internal sealed class TourFaces(Diagram diagram, RouteDefinition definition, ErrorBounds doubt)
{
    // The promised accuracy of areas.
    private const double AreaError = 1e-9;

    private readonly ILookup<int, Region> byFirstStop = diagram.Regions.ToLookup(region => region.Sites[0]);

    public static IReadOnlyList<IGrouping<Region, Probe>> ByRegion(Probe[] probes) =>
        [.. probes.Where(probe => probe.Region is not null).GroupBy(probe => probe.Region!.Value)];

    public string? OrientationFault(Face face) =>
        face.Area > 0 || -face.Area < face.Perimeter * face.Boundary.Max(edge => doubt.SpotAt(edge.Source.Position))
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

    /// <summary>The diagram locates a probe in the region of a shortest tour.</summary>
    public string? WinnerFault(Probe probe)
    {
        var exact = new ExactPoint(diagram.Sites.Scale.ToWorld((RationalPoint)probe.Units));
        if (!diagram.TryLocate(exact, out Region region))
        {
            return null;
        }

        probe.Region = region;
        List<int[]> contenders = definition.Contenders(probe.Units, region.Sites);
        if (contenders is [var only] && only.SequenceEqual(region.Sites))
        {
            return null;
        }

        return StandingsAt(probe, contenders).Defeat(region, diagram.Sites.Scale) is { } defeat
            ? $"At {probe.World}, {defeat}."
            : null;
    }

    /// <summary>Location need not use the DCEL, so this checks that the region's edges go around its probes.</summary>
    public string? ContainmentFault(IGrouping<Region, Probe> probes)
    {
        Chords outline = OutlineOf(probes.Key);
        return probes.FirstOrDefault(probe => !Holds(outline, probe) && !IsInTiedRegion(probe, probes.Key)) is { } stray
            ? $"At {stray.World}, {probes.Key} is the shortest, but none of its faces is there."
            : null;
    }

    private TourRanking<Extended> StandingsAt(Probe probe, List<int[]> contenders) =>
        new(definition, probe.Units, doubt.SpotAt(probe.World) * doubt.UnitsPerLength, contenders);

    /// <summary>Along collinear sites, a tour can tie on a line that runs through another's face.</summary>
    private bool IsInTiedRegion(Probe probe, Region located) =>
        StandingsAt(probe, definition.Contenders(probe.Units, located.Sites)).Winners
            .SelectMany(tour => byFirstStop[tour[0]].Where(region => region.Sites.SequenceEqual(tour)))
            .Any(region => Holds(OutlineOf(region), probe));

    private bool Holds(Chords outline, Probe probe) =>
        outline.Holds(probe.World, doubt.Rounding + doubt.SpotAt(probe.World));

    private Chords OutlineOf(Region region) => Chords.Around(region, doubt.Rounding);
}
