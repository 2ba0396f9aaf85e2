using System.Runtime.Intrinsics;

namespace ExactVoronoi.Curved;

/// <summary>Proves that one disk is cheaper than others throughout a patch, with no root for each of them.</summary>
/// <remarks>
/// Let v lead from this disk's center to x, e from the rival's center to this one, and let d be this radius less the
/// rival's. The rival loses where |v + e|² > (|v| - d)², which is e · (2 v + e) - d² + 2 d |v| > 0. For d ≤ 0 that is
/// concave, and so least at a corner. For d > 0 it is so once |v| gives way to a tangent plane, which is below it. Only
/// d scales the loss by that, so the test stays sharp far from a cluster.
/// </remarks>
internal readonly struct DiskDominance
{
    private readonly Disk own;

    // At the patch's corners: v, |v|, and the tangent plane of |v| at the patch's center.
    private readonly Vector256<double> x, y, distance, plane;
    private readonly double size;

    public DiskDominance(in Disk disk, in CenteredBox patch)
    {
        (own, var steps) = (disk, new CostLinearization.Steps(patch));
        (double centerX, double centerY) = (patch.X - disk.X, patch.Y - disk.Y);
        (x, y) = (Vector256.Create(centerX) + steps.X, Vector256.Create(centerY) + steps.Y);
        distance = Vector256.Sqrt((x * x) + (y * y));
        double length = Math.Sqrt((centerX * centerX) + (centerY * centerY));
        plane = length > 0 ? (x * (centerX / length)) + (y * (centerY / length)) : default;
        size = length + patch.HalfX + patch.HalfY;
    }

    public bool Beats(in Disk rival)
    {
        (double ex, double ey, double d) = (own.X - rival.X, own.Y - rival.Y, own.Radius - rival.Radius);
        Vector256<double> half = (x * ex) + (y * ey) + ((d > 0 ? plane : distance) * d);

        // Each term takes fewer than twenty roundings, and d is off by four of the radii's sum.
        double gap = Math.Abs(ex) + Math.Abs(ey) + Math.Abs(d), spread = gap + own.Radius + rival.Radius;
        double error =
            CostLinearization.RelativeError * spread * (size + gap + (CostLinearization.RelativeError * spread));
        return Vector256.GreaterThanAll(half, Vector256.Create(error + (0.5 * ((d * d) - (ex * ex) - (ey * ey)))));
    }
}
