namespace ExactVoronoi.Curved;

/// <summary>A cell of a <see cref="RoutePartition"/> that lists every route that can win in it.</summary>
internal sealed class PartitionLeaf(Quadrilateral cell, Route[] routes)
{
    private readonly Quadrilateral cell = cell;

    public ref readonly Quadrilateral Cell => ref cell;

    public Route[] Routes { get; } = routes;

    /// <summary>As in <see cref="SpecialPointSet"/>, until the diagram is built.</summary>
    public SpecialPoint[] Specials { get; set; } = [];

    /// <inheritdoc cref="Specials"/>
    public Quadrilateral[] Undecided { get; set; } = [];
}
