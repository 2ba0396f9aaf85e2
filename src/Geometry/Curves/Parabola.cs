namespace ExactVoronoi;

/// <summary>
/// The points as far from a <see cref="Focus"/> as from a <see cref="Directrix"/>, which does not pass through it. The
/// parabola runs as the directrix does, so the focus is on the same side of both. Its function is the distance to the
/// one of the two on its left, less the distance to the other.
/// </summary>
public sealed class Parabola : Curve
{
    internal Parabola(RationalPoint pole, Line directrix) =>
        (Pole, Directrix, Turn) = (pole, directrix, -directrix.At(pole).Sign);

    /// <summary>The point that the parabola bends around.</summary>
    public ExactPoint Focus => new(Pole);

    /// <summary>The line that the parabola bends away from, directed as the parabola is at its apex.</summary>
    public Line Directrix { get; }

    /// <summary>Whether the focus is on the left, so that the parabola turns counterclockwise.</summary>
    public bool IsFocusOnLeft => Turn > 0;

    /// <summary>The <see cref="Focus"/> as a rational point.</summary>
    internal RationalPoint Pole { get; }

    /// <summary>1 if the focus is on the left, and else -1.</summary>
    internal int Turn { get; }

    /// <summary>The parabola with a focus and a directrix, whose direction it takes.</summary>
    /// <exception cref="ArgumentException">The focus is on the directrix, or out of range.</exception>
    public static Parabola FromFocus(ExactPoint focus, Line directrix)
    {
        ArgumentNullException.ThrowIfNull(directrix);
        Require.InRange(focus);
        return directrix.At(focus.Value).Sign != 0
            ? new Parabola(focus.Value, directrix)
            : throw new ArgumentException(
                $"There is no parabola with the focus {focus}, because it is on the directrix.", nameof(focus));
    }

    /// <summary>The parabola with the focus on a given side, whichever way the line runs.</summary>
    internal static Parabola Between(RationalPoint focus, Line line, bool focusOnLeft) =>
        new(focus, line.At(focus).Sign < 0 == focusOnLeft ? line : line.Reversed());

    internal override TResult Accept<TResult>(ICurveVisitor<TResult> visitor) => visitor.Visit(this);

    internal override RootSum Evaluate(RationalPoint point)
    {
        RootSum toLine = RootSum.Root(1 / Directrix.Normal.Dot(Directrix.Normal)).Times(Directrix.At(point).Abs());
        return (point.DistanceTo(Pole) - toLine).Times(Turn);
    }

    internal override Parabola Reversed() => new(Pole, Directrix.Reversed());

    internal override Parabola Scaled(Rational factor) => new(factor * Pole, Directrix.Scaled(factor));
}
