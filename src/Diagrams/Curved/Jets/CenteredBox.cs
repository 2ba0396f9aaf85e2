namespace ExactVoronoi.Curved;

/// <summary>
/// A box as an exact center and half widths, over which functions are bounded. Either width may be zero.
/// </summary>
internal readonly record struct CenteredBox(double X, double Y, double HalfX, double HalfY)
{
    public static CenteredBox Covering(in Box box) =>
        Covering(Interval.Between(box.MinX, box.MaxX), Interval.Between(box.MinY, box.MaxY));

    public static CenteredBox Covering(Interval x, Interval y) => new(x.Mid, y.Mid, x.Radius, y.Radius);

    public static CenteredBox At(double x, double y) => new(x, y, 0, 0);

    /// <summary>The largest change, from the center, of a linear function with slopes of these magnitudes.</summary>
    public double MaxChange(double slopeX, double slopeY) => (slopeX * HalfX) + (slopeY * HalfY);

    /// <summary>The axis along which a linear function with these slopes changes most.</summary>
    public Axis Steeper(double slopeX, double slopeY) =>
        Math.Abs(slopeX) * HalfX >= Math.Abs(slopeY) * HalfY ? Axis.X : Axis.Y;

    public double Half(Axis axis) => axis == Axis.X ? HalfX : HalfY;

    public CenteredBox WithHalf(Axis axis, double half) =>
        axis == Axis.X ? this with { HalfX = half } : this with { HalfY = half };
}
