namespace ExactVoronoi.Shapes;

/// <summary>Cuts the cells of a diagram of features, which are all boxes.</summary>
internal sealed class FeatureSplitter(CutWalker walker, Outline outline) : Splitter<Feature, Cell<Feature>>(outline)
{
    protected override List<Crossing<Feature>>? Solve(
        Cell<Feature> cell, Tile<Feature>? tile, Axis axis, double position,
        (Interval At, BoundaryInterval<Feature> Boundary) start, (Interval At, Feature? Winner) end)
    {
        Feature[] candidates = ((FeatureTile)tile!).Candidates;
        List<Crossing<Feature>>? crossings =
            walker.Walk(axis, position, (start.At.Mid, end.At.Mid), start.Boundary.Winner!, candidates, cell.Walls);
        return crossings is null || walker.Winner == end.Winner
            ? crossings
            : throw new InvalidOperationException("The diagram is broken: a cut ends in the wrong feature's cell.");
    }

    /// <summary>Gives up on this cut. The crossings' enclosures are narrow, so nearly any other misses them.</summary>
    protected override int CountPassed(
        Cell<Feature> cell, ReadOnlySpan<BoundaryCrossing<Feature>> onBorder, in CellCorner point) =>
        Uncertain;

    protected override Cell<Feature> Half(
        Cell<Feature> whole, CellCorner[] corners, BoundaryCrossing<Feature>[] onBorder,
            BoundaryInterval<Feature> firstInterval)
    {
        var half = new Cell<Feature>(corners, onBorder, firstInterval);
        half.Walls = WallsOf(half, whole.Walls);
        return half;
    }
}
