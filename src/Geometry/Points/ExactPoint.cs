using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// A point with rational coordinates. Equality is by value, so 2/4 equals 1/2, and the default value is the origin.
/// Immutable and thread-safe.
/// </summary>
public readonly record struct ExactPoint
{
    /// <summary>The point with these coordinates.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public ExactPoint(ERational x, ERational y)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        Value = x.IsFinite && y.IsFinite
            ? new RationalPoint(Rational.From(x), Rational.From(y))
            : throw new ArgumentException($"The point ({x}, {y}) has a coordinate that is not a finite number.");
    }

    internal ExactPoint(RationalPoint value) => Value = value;

    /// <summary>The first coordinate, in lowest terms.</summary>
    public ERational X => Value.X.ToERational();

    /// <summary>The second coordinate, in lowest terms.</summary>
    public ERational Y => Value.Y.ToERational();

    internal RationalPoint Value { get; }

    /// <summary>The exact value of a point's doubles.</summary>
    /// <exception cref="ArgumentException">A coordinate is not finite.</exception>
    public static ExactPoint From(Point point) => double.IsFinite(point.X) && double.IsFinite(point.Y)
        ? new ExactPoint(point)
        : throw new ArgumentException($"The point {point} has a coordinate that is not a finite number.");

    /// <summary>The nearest doubles.</summary>
    public Point ToPoint() => Value.ToPoint();

    /// <summary>The exact Euclidean distance.</summary>
    public RootSum DistanceTo(ExactPoint other) => Value.DistanceTo(other.Value);

    /// <summary>The two fractions in parentheses.</summary>
    public override string ToString() => $"({Value.X}, {Value.Y})";
}
