namespace ExactVoronoi.Flattening;

/// <summary>
/// The last stage of flattening, which makes a tiling of any drawing. It grows a patch of regions around the invalid
/// ones until a <see cref="Redrawing"/> of the patch leaves all other regions as they are.
/// </summary>
internal sealed class Repair(EdgePaths drawing, PixelGrid grid, CancellationToken cancellation)
{
    /// <summary>After this many attempts the patch takes all regions, so that none is left to disturb.</summary>
    private const int MaxAttempts = 8;

    private readonly Dcel dcel = drawing.Dcel;
    private readonly bool[] inPatch = new bool[drawing.Dcel.RegionCount];

    public Redrawing Plan(List<int> invalid)
    {
        List<int> wanted = invalid;
        for (int attempt = 0; ; attempt++)
        {
            Grow(attempt < MaxAttempts ? wanted : [.. Enumerable.Range(0, inPatch.Length)], layers: 1 << attempt);
            var patch = new Redrawing(drawing, inPatch, grid, cancellation);
            wanted = patch.DisturbedRegions();
            if (wanted.Count == 0)
            {
                return patch;
            }
        }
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
}
