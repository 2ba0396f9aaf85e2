namespace ExactVoronoi.Curved;

/// <summary>Proves that one disk is cheaper than others throughout a box, with no square root for each.</summary>
/// <remarks>
/// Let v be the vector from this disk's center to x, e that from the other's center to this one, and d this radius less
/// the other's. This disk is cheaper where |v + e|² > (|v| - d)², which is e · (2 v + e) - d² + 2 d |v| > 0. For d ≤ 0
/// the left side is concave, and so least at a corner. For d > 0 we replace |v| by a tangent plane, which is below it
/// and linear. What that gives away is multiplied only by d, so the test stays sharp far from a cluster.
/// </remarks>
internal readonly struct DiskDominance
{
    private readonly Disk own;

    // At the box's corners: v, |v|, and the tangent plane of |v| at the box's center.
    private readonly Vector256<double> x, y, distance, plane;
    private readonly double size;

    public DiskDominance(in Disk disk, in CenteredBox box)
    {
        own = disk;
        var steps = new CostLinearization.Steps(box);
        (double centerX, double centerY) = (box.X - disk.X, box.Y - disk.Y);
        (x, y) = (Vector256.Create(centerX) + steps.X, Vector256.Create(centerY) + steps.Y);
        distance = Vector256.Sqrt((x * x) + (y * y));
        double length = Math.Sqrt((centerX * centerX) + (centerY * centerY));
        plane = length > CostLinearization.LeastLength
            ? (x * (centerX / length)) + (y * (centerY / length))
            : default;
        size = length + box.HalfX + box.HalfY;
    }

    public bool Dominates(in Disk other)
    {
        (double ex, double ey, double d) = (own.X - other.X, own.Y - other.Y, own.Radius - other.Radius);
        Vector256<double> half = (x * ex) + (y * ey) + ((d > 0 ? plane : distance) * d);

        // In roundings of the size, v is off by 2, its length by 4 and the plane by 9. With e, the products and the
        // sums, the left side is off by 11 gap · size, and the right by 4 gap². Besides, d is off by δ = 4u spread,
        // which changes the test by δ (size + gap) + δ² / 2. That is 15 of 64, and 8u² of 4096u².
        double gap = Math.Abs(ex) + Math.Abs(ey) + Math.Abs(d), spread = gap + own.Radius + other.Radius;
        double error =
            CostLinearization.RelativeError * spread * (size + gap + (CostLinearization.RelativeError * spread));
        return Vector256.GreaterThanAll(half, Vector256.Create(error + (0.5 * ((d * d) - (ex * ex) - (ey * ey)))));
    }
}
