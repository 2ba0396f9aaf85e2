namespace ExactVoronoi.Location;

/// <summary>
/// A trip that is as long as the radius of a <see cref="MinimaxSolution"/>. Immutable and thread-safe.
/// </summary>
public sealed class WorstTrip
{
    internal WorstTrip(RootPoint incident, RootSum delay, int? demandPoint, int? hospital) =>
        (Incident, Delay, DemandPoint, Hospital) = (incident, delay, demandPoint, hospital);

    /// <summary>Where the trip leads from the facility: a demand point, or a point of the area's outline.</summary>
    public RootPoint Incident { get; }

    /// <summary>What the trip adds after that: the point's delay, or the distance on to the hospital.</summary>
    public RootSum Delay { get; }

    /// <summary>The index of the demand point, or null if an area is served.</summary>
    public int? DemandPoint { get; }

    /// <summary>The index of a hospital nearest to the incident, or null if this is no ambulance problem.</summary>
    public int? Hospital { get; }
}
