namespace ExactVoronoi;

/// <summary>
/// A point of the plane. As input, each coordinate means the exact value of its double. Equality is by value, and
/// the default value is the origin.
/// </summary>
/// <param name="X">The first coordinate, or easting.</param>
/// <param name="Y">The second coordinate, or northing.</param>
public readonly record struct Point(double X, double Y)
{
    /// <summary>The coordinates in parentheses, in the invariant culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X:R}, {Y:R})");
}
