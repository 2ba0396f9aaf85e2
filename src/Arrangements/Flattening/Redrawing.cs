using ExactVoronoi.Sweeping;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Flattening;

/// <summary>
/// Some regions, redrawn: their edges are noded, and each cell goes to one of them by winding numbers. The other
/// regions are valid and take part as one, the rest. If the rest's boundary comes through unchanged and winds at most
/// once, its regions do not overlap and can stay as they are.
/// </summary>
internal sealed class Redrawing
{
    private const int Rest = int.MaxValue;

    private readonly Dcel dcel;
    private readonly bool[] inPatch;

    // Tagged with their half-edge. The graph's pieces are tagged with their position here.
    private readonly List<SweepSegment> strokes;
    private readonly SegmentGraph graph;
    private readonly Sweep sweep;

    // By segment: the cell above it.
    private readonly Winding[] above;

    public Redrawing(EdgePaths drawing, bool[] inPatch, PixelGrid grid, CancellationToken cancellation)
    {
        (dcel, this.inPatch) = (drawing.Dcel, inPatch);
        strokes = drawing.StrokesOf(Enumerable.Range(0, dcel.Face.Length).Where(TakesPart));
        List<SweepSegment> numbered = [.. strokes.Select((stroke, index) => stroke with { Tag = index })];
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
    public List<int> UpsetRegions()
    {
        bool[] isIntact = new bool[strokes.Count];
        for (int segment = 0; segment < above.Length; segment++)
        {
            foreach (SweepSegment piece in graph.StrokesOf(segment))
            {
                SweepSegment stroke = strokes[piece.Tag];
                isIntact[piece.Tag] = piece with { Tag = stroke.Tag } == stroke && above[segment].Of(Rest) <= 1;
            }
        }

        return [.. Enumerable.Range(0, strokes.Count)
            .Where(stroke => !isIntact[stroke]).Select(RegionOf).Where(region => !inPatch[region]).Distinct()];
    }

    /// <summary>The points that noding has put into strokes. Each stroke runs as its even half-edge does.</summary>
    public List<(SweepSegment Stroke, Point Corner)> NewCorners()
    {
        List<(SweepSegment, Point)> corners = [];
        for (int segment = 0; segment < above.Length; segment++)
        {
            foreach (SweepSegment piece in graph.StrokesOf(segment))
            {
                (Point from, Point to, int halfEdge) = strokes[piece.Tag];
                if (piece.From != from)
                {
                    SweepSegment stroke = halfEdge % 2 == 0 ? new(from, to, halfEdge) : new(to, from, halfEdge - 1);
                    corners.Add((stroke, piece.From));
                }
            }
        }

        return [.. corners.Distinct()];
    }

    /// <summary>Gives the regions of a patch that fits their new polygons.</summary>
    public void Apply(Tiling tiling, ParallelOptions work)
    {
        int[] regions = [.. Enumerable.Range(0, inPatch.Length).Where(region => inPatch[region])];
        Dictionary<int,
            List<SweepSegment>> boundaries = regions.ToDictionary(region => region, _ => new List<SweepSegment>());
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

    private int RegionOf(int stroke) => dcel.RegionOf(strokes[stroke].Tag);

    /// <summary>Whether a half-edge bounds a region of the patch, or the rest as a whole.</summary>
    private bool TakesPart(int halfEdge)
    {
        (int left, int right) = (dcel.RegionOf(halfEdge), dcel.RegionOf(Dcel.Twin(halfEdge)));
        return left != Dcel.Outside && (right == Dcel.Outside || inPatch[left] || inPatch[right]);
    }
}
