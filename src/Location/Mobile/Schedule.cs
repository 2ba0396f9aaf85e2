namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// The time slots. Time is measured as the distance αt, so that the cost is a squared distance in space. Facility i is
/// in slot i / Count.
/// </summary>
/// <param name="Count">The facilities in each slot.</param>
/// <param name="Period">The number of slots.</param>
/// <param name="Alpha">The distance that costs as much as one slot's time.</param>
/// <param name="Bounds">The window's bounds.</param>
internal sealed record Schedule(int Count, int Period, double Alpha, Box Bounds)
{
    /// <summary>
    /// The distance from one slot to the next: α, within the range in which doubles can weigh it against the window's
    /// diagonal D. Above it, all that still depends on α is the <see cref="LeastCost"/> and a term of at most D⁴ / 4α²,
    /// which is 3e-12 of the cost. Below it, all waiting costs under 1e-16 D².
    /// </summary>
    public double Step { get; } = Math.Clamp(Alpha, 1e-8 * Bounds.Diagonal / Period, 1e3 * Bounds.Diagonal);

    /// <summary>
    /// The mean cost of waiting for the nearest slot, which no placement lowers. Solvers leave it out, or a large α
    /// would hide the rest.
    /// </summary>
    public double LeastCost => Alpha * Alpha / 12;

    public int SlotOf(int facility) => facility / Count;

    /// <summary>
    /// The integrals over time, from a facility's slot to a signed time away, for one customer at an offset from it.
    /// The integral of r² + z² - Step² / 12 is z r² + z (z² - Step² / 4) / 3.
    /// </summary>
    public Moments Until(Point offset, double time) => new(
        time,
        time * (offset.Dot(offset) + ((time - (0.5 * Step)) * (time + (0.5 * Step)) / 3)),
        -2 * time * offset,
        SymmetricMatrix.Scalar(2 * time));
}
