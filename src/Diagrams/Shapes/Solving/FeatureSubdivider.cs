namespace ExactVoronoi.Shapes;

/// <summary>Splits cells and solves leaves for the subdivision engine, with features as the labels.</summary>
internal sealed class FeatureSubdivider(
    WallSet walls, FragmentBuffer<Feature, LazyPoint> buffer, CancellationToken cancellation)
    : Subdivider<Feature, Cell<Feature>>
{
    private readonly FeatureSplitter splitter = new(new CutWalker(walls, buffer, cancellation), walls.Outline);
    private readonly LeafTracer tracer = new(walls, buffer, cancellation);

    public override void Reserve(int weight) =>
        (buffer.Vertices.Capacity, buffer.FirstSlots.Capacity, buffer.Fragments.Capacity) =
        (2 * weight, 2 * weight, 5 * weight);

    protected override (Cell<Feature> Low, Cell<Feature> High)? TrySplit(Cell<Feature> cell, Tile<Feature> tile)
    {
        if (splitter.TrySplit(cell, tile, tile.Axis, tile.Position) is not var (low, high))
        {
            return null;
        }

        ((FeatureTile)tile).HandDown(cell, low, high, walls);
        return (low, high);
    }

    protected override void SolveLeaf(Cell<Feature> cell, Tile<Feature> tile)
    {
        if (((FeatureTile)tile).HasNoEdges)
        {
            LeafTracer.EndInOneVertex(cell.Crossings, buffer);
        }
        else
        {
            tracer.Trace(cell, tile.Labels!);
        }
    }
}
