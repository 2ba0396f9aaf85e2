namespace ExactVoronoi.Location.Covering;

/// <summary>Demand points, or the corners of an area, which is covered if they are (Theorem 2.1).</summary>
internal sealed class GivenDemandPoints : DemandPoints
{
    private readonly PointSet? delays;
    private readonly DoubleDouble pointUnit, delayUnit;

    /// <param name="points">The demand points.</param>
    /// <param name="delays">Their delays as x coordinates, which keeps decimals exact.</param>
    public GivenDemandPoints(PointSet points, PointSet? delays)
    {
        if (points.Count == 0)
        {
            throw new ArgumentException("At least one demand point is needed.", nameof(points));
        }

        if (delays is not null && delays.Count != points.Count)
        {
            throw new ArgumentException($"There are {points.Count} points but {delays.Count} delays.", nameof(delays));
        }

        (Points, this.delays) = (points, delays);
        (pointUnit, delayUnit) = (DoubleDouble.From(points.Scale.Unit), DoubleDouble.From(DelayScale.Unit));
    }

    public GivenDemandPoints(Window area)
        : this(area.Corners, delays: null) => Area = area;

    public PointSet Points { get; }

    public bool HasDelays => delays is not null;

    public override int Count => Points.Count;

    public override Window? Area { get; }

    public override bool HasRationalDelays => true;

    private DecimalScale DelayScale => delays?.Scale ?? default;

    /// <summary>Some rows of a set, with their exact values, or all of them if none are named.</summary>
    public static PointSet Only(PointSet points, int[]? rows) =>
        rows is null ? points : new PointSet(Array.ConvertAll(rows, row => points.Units[row]), points.Scale);

    // One rounding of the unit and one of the product.
    public override (Interval X, Interval Y, Interval Delay) Approx(int index)
    {
        return (Rounded(Points.Units[index].X * pointUnit.High), Rounded(Points.Units[index].Y * pointUnit.High),
            Rounded(DelayUnits(index) * delayUnit.High));

        static Interval Rounded(double value) => new(value, 3 * Interval.Roundoff * Math.Abs(value));
    }

    public override (DoubleDouble X, DoubleDouble Y, DoubleDouble Delay) Extended(int index) =>
        (Points.Units[index].X * pointUnit, Points.Units[index].Y * pointUnit, DelayUnits(index) * delayUnit);

    public override DelayDisk DiskOf(int index) =>
        new(Points.ExactAt(index).Value, DelayUnits(index) * DelayScale.Unit);

    public override WorstTrip TripTo(int index)
    {
        DelayDisk disk = DiskOf(index);
        return new WorstTrip(RootPoint.From(disk.Center), RootSum.From(disk.Radius), Area is null ? index : null, null);
    }

    public override IEnumerable<IEnumerable<int>> GroupRepeats(List<int> indices) =>
        indices.GroupBy(index => (Points.Units[index], DelayUnits(index)));

    private double DelayUnits(int index) => delays is null ? 0 : delays.Units[index].X;
}
