namespace ExactVoronoi.Subdivisions;

/// <summary>An enclosure of the function Constant + SlopeX x + SlopeY y in a chart's coordinates.</summary>
internal readonly record struct Linear(Interval Constant, Interval SlopeX, Interval SlopeY)
{
    public Interval At(Interval x, Interval y) => Constant + Change(x, y);

    public Interval Change(Interval x, Interval y) => (SlopeX * x) + (SlopeY * y);

    /// <summary>The other coordinate of the zero on a cut.</summary>
    public Interval ZeroOn(Axis axis, double position) => axis == Axis.X
        ? -(Constant + (SlopeX * position)) / SlopeY
        : -(Constant + (SlopeY * position)) / SlopeX;
}
