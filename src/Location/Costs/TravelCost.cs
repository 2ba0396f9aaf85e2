namespace ExactVoronoi.Location;

/// <summary>
/// What a customer pays, as a function of the distance to the facility. Immutable, and thread-safe if the given
/// functions are.
/// </summary>
public sealed class TravelCost
{
    private const double MaxValue = 1e100;

    private readonly Func<double, double>? cost, derivative;

    private TravelCost(int power, Func<double, double>? cost = null, Func<double, double>? derivative = null) =>
        (Power, this.cost, this.derivative) = (power, cost, derivative);

    /// <summary>The distance itself, which leads to medians.</summary>
    public static TravelCost Distance { get; } = new(1);

    /// <summary>The square of the distance, which leads to centroids.</summary>
    public static TravelCost Squared { get; } = new(2);

    /// <summary>The exponent of the distance, or 0 for a given function.</summary>
    internal int Power { get; }

    /// <summary>
    /// Any continuous cost that does not fall with distance. Both functions are called from several threads, and must
    /// give numbers from 0 to 1e100.
    /// </summary>
    /// <param name="cost">The cost of a distance, from 0.</param>
    /// <param name="derivative">Its derivative, at a distance above 0.</param>
    public static TravelCost FromFunction(Func<double, double> cost, Func<double, double> derivative)
    {
        ArgumentNullException.ThrowIfNull(cost);
        ArgumentNullException.ThrowIfNull(derivative);
        return new TravelCost(0, cost, derivative);
    }

    /// <summary>"distance", "squared distance" or "cost".</summary>
    public override string ToString() => Power switch { 1 => "distance", 2 => "squared distance", _ => "cost" };

    internal double At(double distance) => Power switch
    {
        1 => distance,
        2 => distance * distance,
        _ => Checked(cost!(distance), "cost", distance),
    };

    internal double SlopeAt(double distance) => Power switch
    {
        1 => 1,
        2 => 2 * distance,
        _ => Checked(derivative!(distance), "cost's derivative", distance),
    };

    /// <summary>The second derivative where it is positive, and roughly: it only shapes the search direction.</summary>
    internal double CurvatureAt(double distance, double slope) => Power switch
    {
        1 => 0,
        2 => 2,
        _ => Math.Max(0, (SlopeAt(1.001 * distance) - slope) / (0.001 * distance)),
    };

    private static double Checked(double value, string name, double distance) => value is >= 0 and <= MaxValue
        ? value
        : throw Demand.Fault(
            FormattableString.Invariant(
                $"The {name} at the distance {distance} is {value}. It must be a number from 0 to 1e100."),
            nameof(cost));
}
