using ExactVoronoi.Location.Medians;
using ExactVoronoi.Location.Mobile;
using ExactVoronoi.Location.Solving;

namespace ExactVoronoi.Location;

/// <summary>Where mobile facilities should be in each time slot. Immutable and thread-safe.</summary>
public sealed class MobilePlacement : Solution
{
    /// <param name="field">Last measured where the descent ended.</param>
    /// <param name="schedule">The slots.</param>
    /// <param name="descent">Its costs leave out the wait that no placement can spare.</param>
    internal MobilePlacement(Field field, Schedule schedule, Descent descent)
        : base(descent.History.Select(cost => cost + schedule.LeastCost), descent.Converged)
    {
        (Window, Demand) = (field.Problem.Window, field.Problem.Demand);
        (Facilities, Period, Alpha) = (PointSet.From(field.Facilities), schedule.Period, schedule.Alpha);
        Slots = Array.AsReadOnly(Enumerable.Range(0, Facilities.Count).Select(schedule.SlotOf).ToArray());
        Shares = Array.AsReadOnly(Array.ConvertAll(field.Cells, cell => Math.Max(0, cell.Mass)));
        CostError = field.Cells.Sum(cell => cell.Error);
    }

    /// <summary>The positions, slot after slot, each exactly in the window or on its outline.</summary>
    public PointSet Facilities { get; }

    /// <summary>By facility: its time slot, from 0.</summary>
    public IReadOnlyList<int> Slots { get; }

    /// <summary>By facility: the share of the whole period's demand that it serves.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <inheritdoc cref="Placement.CostError"/>
    public double CostError { get; }

    /// <summary>The number of time slots.</summary>
    public int Period { get; }

    /// <summary>The distance that costs as much as one slot's time.</summary>
    public double Alpha { get; }

    /// <summary>The area that is served.</summary>
    public Window Window { get; }

    /// <summary>Where the customers are.</summary>
    public Demand Demand { get; }
}
