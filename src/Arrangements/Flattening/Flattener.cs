namespace ExactVoronoi.Flattening;

/// <summary>Draws a diagram in doubles so that its polygons are valid and tile the window.</summary>
internal static class Flattener
{
    public static Tiling Flatten(Figure figure, double tolerance, CancellationToken cancellation)
    {
        if (!(tolerance > 0 && double.IsFinite(tolerance)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerance), tolerance, "The tolerance must be a positive, finite number.");
        }

        Drawing drawing = Sampler.Draw(figure, Math.Max(tolerance, 4 * figure.Ulp), cancellation);
        var tiling = new Tiling(drawing);
        Batches.Run(figure.Dcel.RegionCount, region => tiling.TryAccept(region, cancellation), cancellation);
        return tiling;
    }
}
