using ExactVoronoi.Location.Covering;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Location;

/// <summary>
/// The best places for a facility, and the trips that rule out a better one. Immutable and thread-safe.
/// </summary>
public sealed class MinimaxSolution
{
    internal MinimaxSolution(Metric metric, DemandPoints demand, SmallestCover cover)
    {
        (Metric, Demand, Center, Radius, Iterations) = (metric, demand, cover.Center, cover.Radius, cover.Exchanges);
        OptimalSet = cover.Ends.AsReadOnly();
        WorstTrips = new HandleList<WorstTrip>(cover.Support.Length, i => demand.TripTo(cover.Support[i]));
    }

    /// <summary>How distance was measured.</summary>
    public Metric Metric { get; }

    /// <summary>The facility: the middle of the <see cref="OptimalSet"/>. It may lie outside the area.</summary>
    public RootPoint Center { get; }

    /// <summary>The length of the longest trip, with its delay. No trip from the center is longer.</summary>
    public RootSum Radius { get; }

    /// <summary>
    /// All best places: one point, or the two ends of a segment, in order of x and then of y. It is never an area,
    /// and under the Euclidean metric never a segment.
    /// </summary>
    public IReadOnlyList<RootPoint> OptimalSet { get; }

    /// <summary>
    /// The trips that are as long as the <see cref="Radius"/> from every best place. They alone force that radius.
    /// Those to demand points are in input order. Of an area, only corners and the points where its outline changes
    /// hospital are listed, though other incidents may tie with them.
    /// </summary>
    public IReadOnlyList<WorstTrip> WorstTrips { get; }

    /// <summary>
    /// True but for the Euclidean ambulance problem, whose solution has nested roots. There the radius is too large by
    /// less than 1e-70 of itself, and the center is off by less than 1e-35 of the radius. Every worst trip is listed,
    /// and no other that is shorter by more than 1e-35 of the radius.
    /// </summary>
    public bool IsExact => !Metric.IsEuclidean || Demand.HasRationalDelays;

    /// <summary>How often the solver exchanged one of the few trips that determine its circle.</summary>
    public int Iterations { get; }

    /// <summary>The area that is served, or null if demand points are.</summary>
    public Window? Window => Demand.Area;

    /// <summary>The hospitals' nearest-site diagram in the area, or null if this is no ambulance problem.</summary>
    public Diagram? HospitalRegions => (Demand as OutlineDemandPoints)?.Regions;

    internal DemandPoints Demand { get; }
}
