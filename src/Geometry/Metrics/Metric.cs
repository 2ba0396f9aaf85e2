using System.Globalization;
using System.Numerics;

namespace ExactVoronoi;

/// <summary>
/// How distance is measured: as the crow flies, or by the shortest path along a set A of directions, which is an
/// A-metric (Matsutomi and Ishii, section 1). Metrics with the same unit ball are equal. Immutable and thread-safe.
/// </summary>
public sealed class Metric : IEquatable<Metric>
{
    /// <summary>The most directions that an A-metric can have.</summary>
    public const int MaxDirections = 180;

    private const int MaxRoots = 6;

    private readonly string? name;

    private Metric(UnitBall? ball, string? name = null, double[]? replaced = null)
    {
        (Ball, this.name, ReplacedAngles) = (ball, name, (replaced ?? []).AsReadOnly());
        Corners = Array.ConvertAll(ball?.Corners ?? [], corner => corner.ToRootPoint()).AsReadOnly();
        Normals = Array.ConvertAll(ball?.Normals ?? [], normal => normal.ToRootPoint()).AsReadOnly();
        Angles = Corners.Take(Corners.Count / 2).Select(corner => corner.ToPoint())
            .Select(corner => Math.Round(double.RadiansToDegrees(Math.Atan2(corner.Y, corner.X)), 12))
            .ToArray().AsReadOnly();
    }

    /// <summary>The length of the straight way.</summary>
    public static Metric Euclidean { get; } = new(null, "Euclidean");

    /// <summary>|dx| + |dy|: the A-metric of 0° and 90°.</summary>
    public static Metric L1 { get; } = new(new UnitBall([new(1.0, 0.0), new(0.0, 1.0)]), "L1");

    /// <summary>The larger of |dx| and |dy|: the A-metric of 45° and 135°, divided by √2.</summary>
    public static Metric LInfinity { get; } = new(new UnitBall([new(1.0, 1.0), new(-1.0, 1.0)]), "L∞");

    /// <summary>Whether this is <see cref="Euclidean"/>, which has no directions, corners or normals.</summary>
    public bool IsEuclidean => Ball is null;

    /// <summary>The directions in degrees, rising from 0 to 180, to 12 decimal places.</summary>
    public IReadOnlyList<double> Angles { get; }

    /// <summary>
    /// The given angles that are no multiples of 15°. Each was replaced by a rational point of the unit circle within
    /// 1e-15 of it, and all results are exact for those <see cref="Corners"/>.
    /// </summary>
    public IReadOnlyList<double> ReplacedAngles { get; }

    /// <summary>
    /// The unit ball's corners, counterclockwise: one in each of the <see cref="Angles"/>, and then their negatives.
    /// </summary>
    public IReadOnlyList<RootPoint> Corners { get; }

    /// <summary>
    /// By side of the unit ball, from corner i to the next: the vector n with n · x = 1 on it. The length of any vector
    /// is the largest of its products with these.
    /// </summary>
    public IReadOnlyList<RootPoint> Normals { get; }

    /// <summary>Null for the Euclidean metric.</summary>
    internal UnitBall? Ball { get; }

    /// <summary>Whether two metrics have the same unit ball.</summary>
    public static bool operator ==(Metric? left, Metric? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two metrics differ.</summary>
    public static bool operator !=(Metric? left, Metric? right) => !(left == right);

    /// <summary>
    /// The A-metric of some angles in degrees, in any order. Each is read as its shortest decimal and taken modulo 180,
    /// so 10.1 and 190.1 are one direction. Multiples of 15° are exact; see <see cref="ReplacedAngles"/> for the rest.
    /// </summary>
    /// <remarks>
    /// With multiples of 15°, results are sums of the roots of 2, 3 and 6. Other angles give rational results.
    /// Directions that are perpendicular, or mirror images in an axis or a diagonal, stay exactly so when they are
    /// replaced.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// An angle is not finite, or there are fewer than two distinct directions or more than
    /// <see cref="MaxDirections"/>.
    /// </exception>
    public static Metric FromAngles(params IEnumerable<double> degrees)
    {
        ArgumentNullException.ThrowIfNull(degrees);
        (double Given, Rational Angle)[] angles = [.. degrees
            .Select(angle => double.IsFinite(angle)
                ? (angle, UnitVector.Reduce(angle))
                : throw new ArgumentException($"The angle {Show(angle)} is not a finite number.", nameof(degrees)))
            .DistinctBy(angle => angle.Item2)];
        RequireCount(angles.Length, nameof(degrees));
        return Of(
            angles.Select(angle => UnitVector.Of(angle.Angle)),
            [.. angles.Where(angle => !UnitVector.IsExact(angle.Angle)).Select(angle => angle.Given)],
            nameof(degrees));
    }

    /// <summary>
    /// The A-metric of the directions of some integer vectors, exactly. Their order and sense are free.
    /// </summary>
    /// <remarks>Results are sums of the roots of the vectors' squared lengths.</remarks>
    /// <exception cref="ArgumentException">
    /// A vector is zero, there are fewer than two distinct directions or more than <see cref="MaxDirections"/>, or
    /// their lengths take more than six independent square roots.
    /// </exception>
    public static Metric FromDirections(params IEnumerable<(int X, int Y)> directions)
    {
        ArgumentNullException.ThrowIfNull(directions);
        LatticeStep[] steps = [.. directions
            .Select(vector => vector is (0, 0)
                ? throw new ArgumentException("The vector (0, 0) has no direction.", nameof(directions))
                : LatticeStep.Of(vector.X, vector.Y))
            .Distinct()];
        RequireCount(steps.Length, nameof(directions));

        // The radicands of all products of the lengths so far. Each independent root doubles their number.
        HashSet<BigInteger> products = [1];
        List<SurdPoint> units = [];
        foreach (LatticeStep step in steps)
        {
            (long factor, long radicand) = step.Length();
            products.UnionWith([.. products.Select(other =>
                other * radicand / BigInteger.Pow(BigInteger.GreatestCommonDivisor(other, radicand), 2))]);
            if (products.Count > 1 << MaxRoots)
            {
                throw new ArgumentException(
                    $"The vectors' lengths take more than {MaxRoots} independent square roots, which is the limit. "
                    + "Give the directions as angles instead.",
                    nameof(directions));
            }

            units.Add(new Surd(1, radicand, (BigInteger)factor * radicand) * new SurdPoint(step.X, step.Y));
        }

        return Of(units, [], nameof(directions));
    }

    /// <summary>The exact distance.</summary>
    public RootSum Distance(ExactPoint from, ExactPoint to) =>
        Ball is null ? from.DistanceTo(to) : RootSum.From(Ball.Length(to.Value - from.Value));

    /// <summary>The nearest double of the exact distance.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public double Distance(Point from, Point to) => Distance(ExactPoint.From(from), ExactPoint.From(to)).ToDouble();

    /// <summary>The exact distance.</summary>
    /// <exception cref="InvalidOperationException">
    /// The metric is Euclidean and the distance's square is irrational, as it never is between rational points.
    /// </exception>
    public RootSum Distance(RootPoint from, RootPoint to)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        RootPoint step = to - from;
        return !IsEuclidean ? Normals.Select(step.Dot).Max(Comparer<RootSum>.Create(RootSum.Compare))!
            : step.Dot(step).TryRational(out Rational square) ? RootSum.Root(square)
            : throw new InvalidOperationException("This Euclidean distance has nested roots. Measure it in doubles.");
    }

    /// <inheritdoc/>
    public bool Equals(Metric? other) =>
        ReferenceEquals(this, other) || (other is not null && Corners.SequenceEqual(other.Corners));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Metric);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Angles.Count, Angles.Sum());

    /// <summary>"Euclidean", "L1", "L∞", or the angles, as in "{0°, 60°, 120°}".</summary>
    public override string ToString() => name ?? $"{{{string.Join(", ", Angles.Select(angle => Show(angle) + "°"))}}}";

    private static string Show(double angle) => angle.ToString(CultureInfo.InvariantCulture);

    private static Metric Of(IEnumerable<SurdPoint> directions, double[] replaced, string parameter)
    {
        SurdPoint[] corners = UnitBall.Arrange(directions);
        RequireCount(corners.Length, parameter);
        var metric = new Metric(new UnitBall(corners), null, replaced);
        return metric == L1 && replaced is [] ? L1 : metric;
    }

    private static void RequireCount(int count, string parameter)
    {
        if (count is < 2 or > MaxDirections)
        {
            throw new ArgumentException(
                $"An A-metric needs 2 to {MaxDirections} distinct directions, modulo 180°, and there "
                + (count == 1 ? "is 1." : $"are {count}."),
                parameter);
        }
    }
}
