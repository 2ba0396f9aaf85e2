namespace ExactVoronoi.Flattening;

/// <summary>
/// Redraws a set of regions, the patch. Their edges are noded, and each resulting cell goes to one of them by winding
/// numbers. The other regions are valid, and take part as a single region, the rest. If noding leaves the boundary of
/// the rest unchanged, and it winds at most once, then its regions do not overlap and can stay as they are.
/// </summary>
internal sealed class Redrawing
{
    private const int Rest = int.MaxValue;

    private readonly Dcel dcel;
    private readonly bool[] inPatch;

    // Tagged with their half-edge. The graph's pieces are tagged with their position here.
    private readonly List<SweepSegment> originals;
    private readonly SegmentGraph graph;
    private readonly Sweep sweep;

    // By segment: the cell above it.
    private readonly Winding[] above;

    public Redrawing(EdgePaths drawing, bool[] inPatch, PixelGrid grid, CancellationToken cancellation)
    {
        (dcel, this.inPatch) = (drawing.Dcel, inPatch);
        originals = drawing.SegmentsOf(Enumerable.Range(0, dcel.Face.Length).Where(TakesPart));
        List<SweepSegment> numbered = [.. originals.Select((original, index) => original with { Tag = index })];
        (graph, sweep) = new SnapNoder(numbered, grid, cancellation).Run();
        above = new Winding[graph.Segments.Count];
        foreach (int segment in sweep.Order)
        {
            above[segment] = Below(segment);
            foreach (SweepSegment piece in graph.StrokesOf(segment))
            {
                int region = RegionOf(piece.Tag);
                above[segment] = above[segment].Add(inPatch[region] ? region : Rest, piece.IsForward ? 1 : -1);
            }
        }
    }

    /// <summary>The regions of the rest that cannot stay as they are. The patch fits if there are none.</summary>
    public List<int> DisturbedRegions()
    {
        bool[] isIntact = new bool[originals.Count];
        for (int segment = 0; segment < above.Length; segment++)
        {
            foreach (SweepSegment piece in graph.StrokesOf(segment))
            {
                SweepSegment original = originals[piece.Tag];
                isIntact[piece.Tag] = piece with { Tag = original.Tag } == original && above[segment].Of(Rest) <= 1;
            }
        }

        return [.. Enumerable.Range(0, originals.Count)
            .Where(original => !isIntact[original]).Select(RegionOf).Where(region => !inPatch[region]).Distinct()];
    }

    /// <summary>The points that noding has put into segments. Each segment runs as its even half-edge does.</summary>
    public List<(SweepSegment Segment, Point Corner)> NewCorners()
    {
        List<(SweepSegment, Point)> corners = [];
        for (int segment = 0; segment < above.Length; segment++)
        {
            foreach (SweepSegment piece in graph.StrokesOf(segment))
            {
                (Point from, Point to, int halfEdge) = originals[piece.Tag];
                if (piece.From != from)
                {
                    SweepSegment even = halfEdge % 2 == 0 ? new(from, to, halfEdge) : new(to, from, halfEdge - 1);
                    corners.Add((even, piece.From));
                }
            }
        }

        return [.. corners.Distinct()];
    }

    /// <summary>Gives the regions of a patch that fits their new polygons.</summary>
    public void Apply(Tiling tiling, ParallelOptions work)
    {
        int[] regions = [.. Enumerable.Range(0, inPatch.Length).Where(region => inPatch[region])];
        Dictionary<int, List<SweepSegment>> boundaries =
            regions.ToDictionary(region => region, _ => new List<SweepSegment>());
        for (int segment = 0; segment < above.Length; segment++)
        {
            (int upper, int lower) = (OwnerOf(above[segment]), OwnerOf(Below(segment)));
            if (upper != lower)
            {
                boundaries.GetValueOrDefault(upper)?.Add(new(graph.LowOf(segment), graph.HighOf(segment), segment));
                boundaries.GetValueOrDefault(lower)?.Add(new(graph.HighOf(segment), graph.LowOf(segment), segment));
            }
        }

        ParallelLoop.Run(regions.Length, Accept, work);

        void Accept(int index)
        {
            if (!tiling.TryAccept(regions[index], boundaries[regions[index]], work.CancellationToken))
            {
                throw new InvalidOperationException("A mended region is not valid, which is a fault of this library.");
            }
        }
    }

    private static int OwnerOf(Winding cell) => cell.Of(Rest) > 0 ? Rest : cell.Winner;

    private Winding Below(int segment) => sweep.Below[segment] < 0 ? default : above[sweep.Below[segment]];

    private int RegionOf(int original) => dcel.RegionOf(originals[original].Tag);

    /// <summary>Whether a half-edge bounds a region of the patch, or the rest as a whole.</summary>
    private bool TakesPart(int halfEdge)
    {
        (int left, int right) = (dcel.RegionOf(halfEdge), dcel.RegionOf(Dcel.Twin(halfEdge)));
        return left != Dcel.Outside && (right == Dcel.Outside || inPatch[left] || inPatch[right]);
    }
}
