using ExactVoronoi.Numerics;

namespace ExactVoronoi.Location.Covering;

/// <summary>
/// The points that a station must reach, each with a delay, at three precisions. All is in world units. Thread-safe.
/// </summary>
internal abstract class DemandPoints
{
    public abstract int Count { get; }

    /// <summary>The area that the calls stand for, if any.</summary>
    public abstract Window? Area { get; }

    /// <summary>Whether <see cref="DiscOf"/> rounds nothing.</summary>
    public abstract bool HasRationalDelays { get; }

    /// <summary>Enclosures of the exact call, and of its disc.</summary>
    public abstract (Interval X, Interval Y, Interval Delay) Approx(int call);

    /// <summary>The disc, with each number off by at most three roundings.</summary>
    public abstract (DoubleDouble X, DoubleDouble Y, DoubleDouble Delay) Extended(int call);

    /// <summary>The call under the Euclidean metric. An irrational delay is raised by less than 2^-256 of it.</summary>
    public abstract DelayDisk DiscOf(int call);

    /// <summary>The exact call.</summary>
    public abstract WorstTrip TripTo(int call);

    /// <summary>Gathers calls that are the same, so that exact work is done once for each group.</summary>
    public abstract IEnumerable<IEnumerable<int>> GroupRepeats(List<int> calls);
}
