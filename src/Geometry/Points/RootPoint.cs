namespace ExactVoronoi;

/// <summary>
/// A point or vector whose coordinates are sums of square roots, such as a vertex under an A-metric. Equality is by
/// value. Immutable and thread-safe.
/// </summary>
public sealed class RootPoint : IEquatable<RootPoint>
{
    /// <summary>The point with these coordinates.</summary>
    public RootPoint(RootSum x, RootSum y)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        (X, Y) = (x, y);
    }

    /// <summary>The first coordinate.</summary>
    public RootSum X { get; }

    /// <summary>The second coordinate.</summary>
    public RootSum Y { get; }

    /// <inheritdoc cref="From(ExactPoint)"/>
    public static implicit operator RootPoint(ExactPoint point) => From(point);

    /// <summary>The exact sum.</summary>
    public static RootPoint operator +(RootPoint left, RootPoint right) => new(left.X + right.X, left.Y + right.Y);

    /// <summary>The exact difference.</summary>
    public static RootPoint operator -(RootPoint left, RootPoint right) => new(left.X - right.X, left.Y - right.Y);

    /// <summary>The exact multiple.</summary>
    public static RootPoint operator *(RootSum factor, RootPoint point) => new(factor * point.X, factor * point.Y);

    /// <summary>Whether two points have the same exact coordinates.</summary>
    public static bool operator ==(RootPoint? left, RootPoint? right) => left?.Equals(right) ?? right is null;

    /// <summary>Whether two points differ.</summary>
    public static bool operator !=(RootPoint? left, RootPoint? right) => !(left == right);

    /// <summary>The same point.</summary>
    public static RootPoint From(ExactPoint point) => From(point.Value);

    /// <summary>The nearest doubles.</summary>
    public Point ToPoint() => new(X.ToDouble(), Y.ToDouble());

    /// <summary>Gives the same point if both coordinates are rational. False proves that one is not.</summary>
    public bool TryGetExactPoint(out ExactPoint point)
    {
        Rational y = default;
        bool rational = X.TryRational(out Rational x) && Y.TryRational(out y);
        point = rational ? new ExactPoint(new RationalPoint(x, y)) : default;
        return rational;
    }

    /// <inheritdoc/>
    public bool Equals(RootPoint? other) => other is not null && (X - other.X).Sign == 0 && (Y - other.Y).Sign == 0;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RootPoint);

    /// <inheritdoc/>
    public override int GetHashCode() => ToPoint().GetHashCode();

    /// <summary>The two sums in parentheses.</summary>
    public override string ToString() => $"({X}, {Y})";

    internal static RootPoint From(RationalPoint point) => new(RootSum.From(point.X), RootSum.From(point.Y));

    internal RootPoint Times(Rational factor) => new(X.Times(factor), Y.Times(factor));

    internal RootSum Dot(RootPoint other) => (X * other.X) + (Y * other.Y);

    internal RootSum Cross(RootPoint other) => (X * other.Y) - (Y * other.X);
}
