namespace ExactVoronoi.Location.Cells;

/// <summary>
/// The triangle of a facility, which is the origin, and one edge of its region. It counts negatively if it runs
/// clockwise, so the sectors of any region add up to it, whatever its shape.
/// </summary>
/// <param name="From">Where the edge starts.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Facet">Under an A-metric, the facet of the unit ball whose cone holds the triangle.</param>
internal readonly record struct Sector(Point From, Point To, int Facet)
{
    public double Area => 0.5 * From.Cross(To);
}
