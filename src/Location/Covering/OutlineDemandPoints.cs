namespace ExactVoronoi.Location.Covering;

/// <summary>
/// The vertices of the hospitals' diagram on the area's outline, each delayed by the distance to its hospital. From
/// any facility, one of them is a worst incident (Theorem 3.4): a trip never shortens as the incident moves straight
/// away from the facility, and its length is convex along an edge of one region.
/// </summary>
internal sealed class OutlineDemandPoints : DemandPoints
{
    private readonly Metric metric;
    private readonly IntervalMetric approxMetric;
    private readonly (Vertex Vertex, int Hospital)[] incidents;
    private readonly (Interval X, Interval Y, Interval Delay)[] approx;

    public OutlineDemandPoints(Diagram regions, Metric metric)
    {
        (Regions, this.metric, approxMetric) = (regions, metric, new IntervalMetric(metric));
        incidents =
        [
            .. regions.Vertices.Where(vertex => vertex.IsOnOutline).Select(vertex =>
                (vertex, vertex.Edges.Select(edge => edge.Left).OfType<Face>().Min(face => face.Region.Sites[0]))),
        ];
        approx = Array.ConvertAll(incidents, incident => Enclose(incident.Vertex, regions.Sites[incident.Hospital]));
    }

    public Diagram Regions { get; }

    public override int Count => incidents.Length;

    public override Window Area => Regions.Window;

    public override bool HasRationalDelays => false;

    public override (Interval X, Interval Y, Interval Delay) Approx(int index) => approx[index];

    public override (DoubleDouble X, DoubleDouble Y, DoubleDouble Delay) Extended(int index)
    {
        (RationalPoint at, Rational square) = Euclidean(index);
        return (DoubleDouble.From(at.X), DoubleDouble.From(at.Y), DoubleDouble.From(square).Sqrt());
    }

    public override DelayDisk DiskOf(int index)
    {
        (RationalPoint at, Rational square) = Euclidean(index);
        if (square.TrySqrt(out Rational exact))
        {
            return new DelayDisk(at, exact);
        }

        Dyadic rounded = RootSum.Root(square).Approximate(262).Round(262);
        return new DelayDisk(at, rounded + rounded.Shift(-258));
    }

    public override WorstTrip TripTo(int index)
    {
        (Vertex vertex, int hospital) = incidents[index];
        RootPoint at = ExactPosition(vertex);
        RootSum onward = metric.IsEuclidean
            ? RootSum.Root(Euclidean(index).Square)
            : metric.Distance(at, Regions.Sites.ExactAt(hospital));
        return new WorstTrip(at, onward, null, hospital);
    }

    public override IEnumerable<IEnumerable<int>> GroupRepeats(List<int> indices) => indices.Chunk(1);

    private static RootPoint ExactPosition(Vertex vertex) => vertex.TryGetRootPosition(out RootPoint? at)
        ? at
        : throw new InvalidOperationException($"{vertex} of a nearest-site diagram has no exact position.");

    /// <summary>The incident, and the square of its distance to the hospital.</summary>
    private (RationalPoint At, Rational Square) Euclidean(int index)
    {
        (Vertex vertex, int hospital) = incidents[index];
        RationalPoint at = vertex.TryGetExactPosition(out ExactPoint exact)
            ? exact.Value
            : throw new InvalidOperationException($"{vertex} of a Euclidean nearest-site diagram is not rational.");
        RationalPoint onward = Regions.Sites.ExactAt(hospital).Value - at;
        return (at, onward.Dot(onward));
    }

    private (Interval X, Interval Y, Interval Delay) Enclose(Vertex vertex, Point hospital)
    {
        Point at = vertex.Position;
        Interval delay = approxMetric.Length(Rounded(at.X) - Rounded(hospital.X), Rounded(at.Y) - Rounded(hospital.Y));
        return (Rounded(at.X), Rounded(at.Y), Interval.Rounded(delay.Mid, delay.Radius));

        // A position that 512 bits cannot tell from zero is given as zero.
        static Interval Rounded(double nearest) => Interval.Rounded(nearest, 1e-100);
    }
}
