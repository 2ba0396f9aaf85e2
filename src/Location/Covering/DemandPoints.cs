namespace ExactVoronoi.Location.Covering;

/// <summary>
/// The points that a facility must reach, each with a delay, in three stages of arithmetic. All numbers are in world
/// units. Thread-safe.
/// </summary>
internal abstract class DemandPoints
{
    public abstract int Count { get; }

    /// <summary>The area that the points stand for, if any.</summary>
    public abstract Window? Area { get; }

    /// <summary>Whether <see cref="DiskOf"/> rounds nothing.</summary>
    public abstract bool HasRationalDelays { get; }

    /// <summary>Intervals that hold both the exact point and delay, and those of its disk.</summary>
    public abstract (Interval X, Interval Y, Interval Delay) Approx(int index);

    /// <summary>The disk, with each number off by at most three roundings.</summary>
    public abstract (DoubleDouble X, DoubleDouble Y, DoubleDouble Delay) Extended(int index);

    /// <summary>
    /// The point's disk under the Euclidean metric. An irrational delay is raised by less than 2^-256 of itself.
    /// </summary>
    public abstract DelayDisk DiskOf(int index);

    /// <summary>The exact point and delay.</summary>
    public abstract WorstTrip TripTo(int index);

    /// <summary>Groups equal points, so that exact work is done once for each group.</summary>
    public abstract IEnumerable<IEnumerable<int>> GroupRepeats(List<int> indices);
}
