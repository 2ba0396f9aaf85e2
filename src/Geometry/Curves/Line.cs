using ExactVoronoi.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>The line A x + B y + C = 0, directed along (-B, A).</summary>
public sealed class Line : Curve
{
    internal Line(RationalPoint normal, Rational offset) => (Normal, Offset) = (normal, offset);

    /// <summary>The coefficient of x.</summary>
    public ERational A => Normal.X.ToERational();

    /// <summary>The coefficient of y.</summary>
    public ERational B => Normal.Y.ToERational();

    /// <summary>The constant term.</summary>
    public ERational C => Offset.ToERational();

    /// <summary>(A, B), which points to the right.</summary>
    internal RationalPoint Normal { get; }

    internal Rational Offset { get; }

    internal static Line Through(RationalPoint from, RationalPoint to)
    {
        RationalPoint normal = new(to.Y - from.Y, from.X - to.X);
        return new Line(normal, -normal.Dot(from));
    }

    /// <summary>The points equally far from two others.</summary>
    internal static Line Bisector(RationalPoint left, RationalPoint right) =>
        new(right - left, (left.Dot(left) - right.Dot(right)) / 2);

    internal Rational At(RationalPoint point) => Normal.Dot(point) + Offset;

    /// <summary>Whether both lines have the same points, in either direction.</summary>
    internal bool Coincides(Line other) =>
        Normal.Cross(other.Normal).Sign == 0 && other.Offset * Normal == Offset * other.Normal;

    internal override RootSum Evaluate(RationalPoint point) => RootSum.From(At(point));

    internal override Line Reversed() => new(-1 * Normal, -Offset);

    internal override Line Scaled(Rational factor) => new(Normal, Offset * factor);
}
