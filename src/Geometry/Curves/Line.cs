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

    /// <summary>The line a x + b y + c = 0.</summary>
    /// <exception cref="ArgumentException">A coefficient is not finite, or both a and b are zero.</exception>
    public static Line FromEquation(ERational a, ERational b, ERational c)
    {
        RationalPoint normal = new(Rational.FromArgument(a), Rational.FromArgument(b));
        return normal != default
            ? new Line(normal, Rational.FromArgument(c))
            : throw new ArgumentException("The equation is no line: the coefficients of x and y are both zero.");
    }

    /// <summary>The line through two points, directed from the first to the second.</summary>
    /// <exception cref="ArgumentException">The points are equal, or a coordinate is out of range.</exception>
    public static Line Through(ExactPoint from, ExactPoint to)
    {
        Require.Distinct(from, to, "A line needs two different points");
        return Through(from.Value, to.Value);
    }

    /// <summary>The points equally far from two others, which are on its left and on its right.</summary>
    /// <exception cref="ArgumentException">The points are equal, or a coordinate is out of range.</exception>
    public static Line Between(ExactPoint left, ExactPoint right)
    {
        Require.Distinct(left, right, "A line needs two different points");
        return Bisector(left.Value, right.Value);
    }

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

    internal override TResult Accept<TResult>(ICurveVisitor<TResult> visitor) => visitor.Visit(this);

    internal override RootSum Evaluate(RationalPoint point) => RootSum.From(At(point));

    internal override Line Reversed() => new(-1 * Normal, -Offset);

    internal override Line Scaled(Rational factor) => new(Normal, Offset * factor);
}
