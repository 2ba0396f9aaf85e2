namespace ExactVoronoi.Tests.Metrics;

/// <summary>An A-metric as it is given: by angles in degrees, or else by vectors. With neither it is L∞.</summary>
internal sealed record MetricSpec(double[] Angles, (int X, int Y)[] Vectors) : IShrinkable
{
    public static MetricSpec L1 { get; } = FromAngles(0, 90);

    // A draw depends on the order and the length of this list, and so do the cases of the soak.
    private static MetricSpec[] Usual { get; } =
    [
        L1,
        new([], []),
        L1,
        FromAngles(0, 45, 90, 135),
        FromAngles(0, 60, 120),
        FromAngles(0, 45),
        FromAngles(10, 37.5, 101),
        FromAngles(17, 107),
        FromAngles(0, 15, 90, 165),
        FromAngles(0, 1e-7),
        FromAngles(0, 1e-9, 90),
        new([], [(1, 0), (2, 1), (0, 1), (-3, 4)]),
        new([], [(3, 4), (4, -3), (1, 1)]),
    ];

    public Metric Metric => Angles is not [] ? Metric.FromAngles(Angles)
        : Vectors is not [] ? Metric.FromDirections(Vectors)
        : Metric.LInfinity;

    /// <summary>No direction is given twice.</summary>
    public bool IsValid => Count == 0 || (Shrinker.IsAccepted(() => Metric) && Metric.Angles.Count == Count);

    private int Count => Angles.Length + Vectors.Length;

    public static MetricSpec FromAngles(params double[] angles) => new(angles, []);

    public static MetricSpec Draw(Random random) => random.Pick(Usual);

    public IEnumerable<object> Simpler() => Angles is [0, 90]
        ? []
        : Shrinker.WithOneSimplerPart(this).Cast<MetricSpec>().Where(simpler => simpler.Count > 0).Prepend(L1);
}
