using ExactVoronoi.Sweeping;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Flattening;

/// <summary>
/// The last stage, which makes a tiling of any drawing. It nodes the edges of a patch of regions and gives each cell
/// to one of them by winding numbers. The other regions are valid and take part as one, the rest. If the rest's
/// boundary comes through unchanged and winds at most once, they do not overlap and can stay. If not, the patch grows.
/// </summary>
internal sealed class Repair(Drawing drawing, Tiling tiling, Grid grid, CancellationToken cancellation)
{
    private const int Rest = int.MaxValue;

    /// <summary>After this many attempts the patch takes all regions, and then nothing can object.</summary>
    private const int Patience = 8;

    private readonly Dcel dcel = drawing.Dcel;
    private readonly bool[] inPatch = new bool[drawing.Dcel.RegionCount];

    public void Run(List<int> invalid)
    {
        List<int> wanted = invalid;
        int attempt = 0;
        do
        {
            Grow(attempt < Patience ? wanted : [.. Enumerable.Range(0, inPatch.Length)], layers: 1 << attempt++);
            wanted = Attempt();
        }
        while (wanted.Count > 0);
    }

    /// <summary>Adds regions to the patch, with layers of those that share a vertex with them.</summary>
    private void Grow(List<int> regions, int layers)
    {
        HashSet<int> vertices = [], reached = [.. regions];
        for (int layer = 0; layer < layers; layer++)
        {
            regions = [.. regions.SelectMany(dcel.BoundaryOf).Select(halfEdge => dcel.Origin[halfEdge])
                .Where(vertices.Add).SelectMany(dcel.Fan).Select(dcel.RegionOf)
                .Where(region => region != Dcel.Outside && reached.Add(region))];
        }

        foreach (int region in reached)
        {
            inPatch[region] = true;
        }
    }

    /// <summary>Mends the patch, or returns the regions that it must take in first.</summary>
    private List<int> Attempt()
    {
        List<Stroke> strokes = drawing.StrokesOf(Enumerable.Range(0, dcel.Face.Length).Where(TakesPart));
        int[] regionOf = [.. strokes.Select(stroke => dcel.RegionOf(stroke.Tag))];
        strokes = [.. strokes.Select((stroke, index) => stroke with { Tag = index })];
        (SegmentGraph graph, Sweep sweep) = new Noder(strokes, grid, cancellation).Run();

        HashSet<Stroke> upset = [.. strokes.Where(stroke => !inPatch[regionOf[stroke.Tag]])];
        List<Stroke> overlapping = [];
        var above = new Winding[graph.Segments.Count];
        foreach (int segment in sweep.Order)
        {
            above[segment] = sweep.Below[segment] < 0 ? default : above[sweep.Below[segment]];
            foreach (Stroke piece in graph.StrokesOf(segment))
            {
                int owner = inPatch[regionOf[piece.Tag]] ? regionOf[piece.Tag] : Rest;
                above[segment] = above[segment].Add(owner, piece.IsForward ? 1 : -1);
                upset.Remove(piece);
            }

            if (above[segment].Of(Rest) > 1)
            {
                overlapping.AddRange(graph.StrokesOf(segment));
            }
        }

        List<int> wanted =
            [.. upset.Concat(overlapping).Select(stroke => regionOf[stroke.Tag]).Where(region => !inPatch[region])];
        if (wanted.Count == 0)
        {
            Rebuild(graph, sweep, Array.ConvertAll(above, cell => cell.Of(Rest) > 0 ? Rest : cell.Winner));
        }

        return [.. wanted.Distinct()];
    }

    /// <summary>Whether a half-edge bounds a region of the patch, or the rest as a whole.</summary>
    private bool TakesPart(int halfEdge)
    {
        (int left, int right) = (dcel.RegionOf(halfEdge), dcel.RegionOf(Dcel.Twin(halfEdge)));
        return left != Dcel.Outside && (right == Dcel.Outside || inPatch[left] || inPatch[right]);
    }

    private void Rebuild(SegmentGraph graph, Sweep sweep, int[] ownerAbove)
    {
        int[] patch = [.. Enumerable.Range(0, inPatch.Length).Where(region => inPatch[region])];
        Dictionary<int, List<Stroke>> boundaries = patch.ToDictionary(region => region, _ => new List<Stroke>());
        for (int segment = 0; segment < ownerAbove.Length; segment++)
        {
            int upper = ownerAbove[segment];
            int lower = sweep.Below[segment] < 0 ? Winding.Nobody : ownerAbove[sweep.Below[segment]];
            if (upper != lower)
            {
                boundaries.GetValueOrDefault(upper)?.Add(new(graph.LowOf(segment), graph.HighOf(segment), segment));
                boundaries.GetValueOrDefault(lower)?.Add(new(graph.HighOf(segment), graph.LowOf(segment), segment));
            }
        }

        Batches.Run(patch.Length, Accept, cancellation);

        void Accept(int index)
        {
            if (!tiling.TryAccept(patch[index], boundaries[patch[index]], cancellation))
            {
                throw new InvalidOperationException("A mended region is not valid, which is a fault of this library.");
            }
        }
    }
}
