using ExactVoronoi.Location.Covering;

namespace ExactVoronoi.Formats.Placements;

/// <summary>A station with what its outputs say about it.</summary>
/// <param name="Solution">The station.</param>
/// <param name="Options">Their sites are the demand points or the hospitals.</param>
/// <param name="Rows">Each demand point's row among those sites, if only some rows were served.</param>
internal sealed record MinimaxReport(MinimaxSolution Solution, WriteOptions Options, int[]? Rows = null)
{
    /// <summary>The demand points, or null if an area is served.</summary>
    public PointSet? Demand => Solution.Window is null ? ((GivenDemandPoints)Solution.Demand).Points : null;

    public bool HasDelays => Solution.Demand is GivenDemandPoints { HasDelays: true };

    public static MinimaxReport Checked(MinimaxSolution solution, Stream output, WriteOptions? options)
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentNullException.ThrowIfNull(output);
        var report = new MinimaxReport(solution, options ?? new WriteOptions());
        return (report.Demand ?? solution.HospitalRegions?.Sites) is PointSet sites
            ? report with { Options = WriteOptions.ForSites(sites.Count, options) }
            : report;
    }

    /// <summary>How much too long the plane makes a distance among what is served and the hospitals.</summary>
    public double Distortion() => Solution.HospitalRegions is Diagram regions
        ? Options.PlaneOfDiagram.Distortion(regions)
        : Options.PlaneOfDiagram.Distortion(((GivenDemandPoints)Solution.Demand).Points);

    /// <summary>The id of a demand point or a hospital.</summary>
    public string IdOf(int index) => Options.IdOf(Rows?[index] ?? index);

    /// <summary>A point in the input's coordinate system.</summary>
    public Point InSystem(RootPoint point) => Options.PlaneOfDiagram.PositionOf(point.ToPoint());

    /// <summary>Where a trip leads, in that system. A demand point is as it was typed.</summary>
    public Point IncidentOf(WorstTrip trip) =>
        Options.TypedPosition(trip.DemandPoint is int point ? Rows?[point] ?? point : null) ?? InSystem(trip.Incident);

    /// <summary>A length for people to read, with its unit.</summary>
    public string Show(RootSum length) =>
        FormattableString.Invariant($"{length.ToDouble():G7} {Options.UnitsOfDiagram}").TrimEnd();

    /// <summary>A point for people to read, in the input's coordinate system.</summary>
    public string Show(RootPoint point) =>
        InSystem(point) is var (x, y) ? FormattableString.Invariant($"({x + 0.0:G9}, {y + 0.0:G9})") : "";

    /// <summary>Sentences on the radius and the optimal set.</summary>
    public string[] Findings() =>
    [
        $"The longest trip is {Show(Solution.Radius)}, from the station at {Show(Solution.Center)}.",
        Solution.OptimalSet is [var from, var to]
            ? $"Every point from {Show(from)} to {Show(to)} is as good."
            : "No other place is as good.",
    ];
}
