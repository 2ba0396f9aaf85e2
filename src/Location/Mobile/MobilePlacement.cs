using ExactVoronoi.Location.Mobile;

namespace ExactVoronoi.Location;

/// <summary>
/// Where mobile facilities should be. The facilities come slot after slot, their shares are of the whole period's
/// demand, and the cost includes the shift in time. Immutable and thread-safe.
/// </summary>
public sealed class MobilePlacement : Placement
{
    /// <param name="objective">Last measured where the descent ended.</param>
    /// <param name="schedule">The slots.</param>
    /// <param name="descent">Its costs leave out the wait that no placement can spare.</param>
    internal MobilePlacement(CostFunction objective, Schedule schedule, DescentResult descent)
        : base(objective, descent.History.Select(cost => cost + schedule.LeastCost), descent.Converged)
    {
        (Period, Alpha) = (schedule.Period, schedule.Alpha);
        Slots = Array.AsReadOnly(Enumerable.Range(0, Facilities.Count).Select(schedule.SlotOf).ToArray());
    }

    /// <summary>By facility: its time slot, from 0.</summary>
    public IReadOnlyList<int> Slots { get; }

    /// <summary>The number of time slots.</summary>
    public int Period { get; }

    /// <summary>The distance that costs as much as one slot's time.</summary>
    public double Alpha { get; }
}
