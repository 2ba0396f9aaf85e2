using ExactVoronoi.Location.Demands;

namespace ExactVoronoi.Location;

/// <summary>
/// Where the customers are: a density per unit of area, or weighted points. Only the demand inside a problem's
/// window counts. Immutable, and thread-safe if a given function is.
/// </summary>
public sealed class Demand
{
    /// <summary>The largest weight of a point, and the largest density. Sums and moments then stay finite.</summary>
    public const double MaxValue = 1e100;

    private const string ValueRule = "It must be a number from 0 to 1e100";

    private readonly Func<Point, double>? function;

    private Demand(RadialDensity? radial = null, Func<Point, double>? function = null) =>
        (Radial, this.function) = (radial, function);

    private Demand(PointSet points, double[] weights) => (Points, Weights) = (points, weights.AsReadOnly());

    /// <summary>A density of 1 everywhere, so that demand equals area.</summary>
    public static Demand Uniform { get; } = new();

    /// <summary>The weighted points, or null for a density.</summary>
    public PointSet? Points { get; }

    /// <summary>The weight of each of the <see cref="Points"/>, or nothing for a density.</summary>
    public IReadOnlyList<double> Weights { get; } = [];

    internal bool IsUniform => ReferenceEquals(this, Uniform);

    /// <summary>The formula of a Tanner-Sherratt or Newling density, and else null.</summary>
    internal RadialDensity? Radial { get; }

    /// <summary>The one point where the density is known to have no gradient, if there is one.</summary>
    internal Point? Kink => Radial is { Linear: not 0 } radial ? radial.Center : null;

    /// <summary>
    /// A town that is densest in the middle: exp(-25r²), where r is the distance from the center of the window's
    /// bounds divided by their width.
    /// </summary>
    /// <exception cref="ArgumentException">The window is the whole plane.</exception>
    public static Demand TannerSherratt(Window window) => new(RadialDensity.On(window, linear: 0));

    /// <summary>
    /// A town that is densest on a ring: exp(10r - 25r²), with r as for <see cref="TannerSherratt"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The window is the whole plane.</exception>
    public static Demand Newling(Window window) => new(RadialDensity.On(window, linear: 10));

    /// <summary>
    /// Any density. It is called from several threads, and must give a number from 0 to <see cref="MaxValue"/>
    /// everywhere in the window's bounds. Quadrature is accurate where the function is smooth.
    /// </summary>
    public static Demand FromDensity(Func<Point, double> density)
    {
        ArgumentNullException.ThrowIfNull(density);
        return new Demand(function: density);
    }

    /// <summary>Points with a weight each, which is 1 by default. A <see cref="PointSet"/> stays exact.</summary>
    /// <exception cref="ArgumentException">
    /// There is no point, a coordinate is out of range, the weights are not one for each point, one is not a number
    /// from 0 to <see cref="MaxValue"/>, or all are zero.
    /// </exception>
    public static Demand FromPoints(IEnumerable<Point> points, IEnumerable<double>? weights = null)
    {
        PointSet set = PointSet.From(points);
        if (set.Count == 0)
        {
            throw new ArgumentException("The demand has no points.", nameof(points));
        }

        double[] values = [.. weights ?? Enumerable.Repeat(1.0, set.Count)];
        int bad = Array.FindIndex(values, value => !IsValid(value));
        string? fault = values.Length != set.Count ? $"There are {values.Length} weights for {set.Count} points."
            : bad >= 0 ? FormattableString.Invariant($"Weight {bad} is {values[bad]}. {ValueRule}.")
            : Array.TrueForAll(values, value => value == 0) ? "All weights are zero, so there is no demand."
            : null;
        return fault is null ? new Demand(set, values) : throw new ArgumentException(fault, nameof(weights));
    }

    /// <summary>The demand per unit of area at a point.</summary>
    /// <exception cref="InvalidOperationException">The demand is weighted points.</exception>
    /// <exception cref="ArgumentException">A given function's value is negative, too large or no number.</exception>
    public double DensityAt(Point point)
    {
        if (function is not null)
        {
            double value = function(point);
            return IsValid(value) ? value : throw Fault(FormattableString.Invariant(
                $"The density at ({point.X}, {point.Y}) is {value}. {ValueRule}."));
        }

        return Points is null
            ? Radial?.At(point) ?? 1
            : throw new InvalidOperationException("Weighted points have no density.");
    }

    internal static bool IsValid(double value) => value is >= 0 and <= MaxValue;

    /// <summary>What a call throws when its argument "demand" turns out to be unusable.</summary>
    internal static ArgumentException Fault(string reason, string parameter = "demand") => new(reason, parameter);

    /// <summary>Returns the total demand of a window, if there is any.</summary>
    /// <exception cref="ArgumentException">The total is zero.</exception>
    internal static double RequireSome(double total) =>
        total > 0 ? total : throw Fault("There is no demand inside the window.");

    /// <summary>The indices of the points with a positive weight in a window or on its outline, exactly.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    internal int[] PointsIn(Window window)
    {
        int[] inside = [.. Enumerable.Range(0, Weights.Count).Where(i => Weights[i] > 0 && IsIn(window, i))];
        RequireSome(inside.Length);
        return inside;
    }

    /// <summary>Whether one of the points is in a window or on its outline, exactly.</summary>
    internal bool IsIn(Window window, int index) => Points!.Scale.Places == 0
        ? window.Contains(Points[index])
        : window.Contains(Points.ExactAt(index).Value);
}
