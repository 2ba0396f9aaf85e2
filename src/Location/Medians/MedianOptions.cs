namespace ExactVoronoi.Location;

/// <summary>What a median placement minimizes, and by which method.</summary>
public sealed record MedianOptions
{
    /// <summary>What a distance costs. The default is the distance itself.</summary>
    public TravelCost TravelCost
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(TravelCost));
    } = TravelCost.Distance;

    /// <summary>How distance is measured. The default is Euclidean.</summary>
    public Metric Metric
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Metric));
    } = Metric.Euclidean;

    /// <summary>How facilities move. The default suits the problem.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value names no method.</exception>
    public MedianMethod Method
    {
        get;
        init => field = Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Method), value, "There is no such method.");
    }

    /// <summary>
    /// A position for each facility, such as today's. If given, they are the first start, and by default the only one.
    /// Those outside the window are moved into it.
    /// </summary>
    public IReadOnlyList<Point>? InitialPositions { get; init; }
}
