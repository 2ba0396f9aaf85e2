namespace ExactVoronoi.Curved;

/// <summary>
/// How a model supplies routes to a <see cref="RoutePartition"/>: what it knows of the winners in one convex cell. It
/// either lists them, or cuts the cell in the direction that suits them.
/// </summary>
internal abstract class RouteSearch(Quadrilateral cell)
{
    private readonly Quadrilateral cell = cell;

    public ref readonly Quadrilateral Cell => ref cell;

    /// <summary>A measure of the work inside, to compare with the other half's. At least 1.</summary>
    public abstract int Weight { get; }

    /// <summary>Is called once, on any thread.</summary>
    public abstract Step Expand();

    /// <summary>Either routes, or the searches on both sides of the line from one point to another.</summary>
    /// <param name="Routes">Every route that can win in the cell, all distinct, in the tie rule's order.</param>
    /// <param name="From">A point of the line.</param>
    /// <param name="To">Another.</param>
    /// <param name="Left">The search on its left.</param>
    /// <param name="Right">The search on its right.</param>
    public readonly record struct Step(
        Route[]? Routes, Point From = default, Point To = default, RouteSearch? Left = null, RouteSearch? Right = null);
}
