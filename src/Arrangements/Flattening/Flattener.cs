namespace ExactVoronoi.Flattening;

/// <summary>
/// Draws a diagram in doubles so that its polygons are valid and tile the window. Each stage works only on the
/// regions that an exact test still rejects after the one before.
/// </summary>
internal static class Flattener
{
    /// <summary>A repair that would put corners off the curves is planned anew, so many times at most.</summary>
    private const int MaxRepairs = 8;

    public static Tiling Flatten(
        FlattenInput input, double tolerance, ParallelOptions work, ProgressMeter? progress = null)
    {
        if (!(tolerance > 0 && double.IsFinite(tolerance)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), tolerance, "The tolerance must be a positive, finite number.");
        }

        CancellationToken cancellation = work.CancellationToken;
        tolerance = Math.Max(tolerance, input.Reach);
        EdgePaths drawing = EdgeSampler.Draw(input, tolerance, work, progress?.Part(0.7));
        var tiling = new Tiling(drawing);
        List<int> invalid =
            Rejected(tiling, [.. Enumerable.Range(0, input.Dcel.RegionCount)], work, progress?.Part(0.25));
        invalid = Rejected(tiling, VertexSnapper.Snap(drawing, invalid, input.Reach), work);
        var refiner = new Refiner(input, drawing, tiling, tolerance);
        invalid = refiner.Refine(invalid, cancellation);
        bool outlineIsValid = HasValidOutline(drawing, cancellation);
        for (int round = 1; invalid.Count > 0 || !outlineIsValid; round++)
        {
            Redrawing patch = new Repair(drawing, new PixelGrid(input.Ulp), cancellation).Plan(invalid);
            if (round == MaxRepairs || !refiner.TryCutAtStrayCorners(patch.NewCorners()))
            {
                patch.Apply(tiling, work);
                break;
            }

            invalid = refiner.Refine(invalid, cancellation);
        }

        return tiling;
    }

    private static List<int> Rejected(
        Tiling tiling, List<int> regions, ParallelOptions work, ProgressMeter? progress = null)
    {
        bool[] accepted = new bool[regions.Count];
        ParallelLoop.Run(regions.Count, i => accepted[i] = tiling.TryAccept(regions[i], work.CancellationToken), work,
            progress: progress);
        return [.. regions.Where((_, i) => !accepted[i])];
    }

    private static bool HasValidOutline(EdgePaths drawing, CancellationToken cancellation)
    {
        int[] faces = drawing.Dcel.Face;
        IEnumerable<int> outline = Enumerable.Range(0, faces.Length).Where(h => faces[Dcel.Twin(h)] == Dcel.Outside);
        return Polygonizer.TryBuild(drawing.SegmentsOf(outline), cancellation) is not null;
    }
}
