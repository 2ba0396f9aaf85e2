namespace ExactVoronoi.Curved;

/// <summary>The distance r to one focus over a box. It is convex, so it lies above its tangent plane.</summary>
internal struct FocusBounds
{
    /// <summary>r at the center.</summary>
    public Interval Length;

    /// <summary>The gradient at the center, a unit vector.</summary>
    public Interval UnitX, UnitY;

    /// <summary>
    /// In the root chart, the center less the focus. In another, the gradient less that at the origin.
    /// </summary>
    public Interval OffsetX, OffsetY;

    /// <summary>Not in the root chart: the height of r at the center above its tangent plane at the origin.</summary>
    public Interval Excess;

    /// <summary>The most that r exceeds its tangent plane at the center by.</summary>
    public double Remainder;

    /// <summary>The most that the gradient differs from the center's.</summary>
    public double SpreadX, SpreadY;

    public void SetInRoot(Point focus, in CenteredBox box, double halfDiagonal)
    {
        (OffsetX, OffsetY) = (Interval.Rounded(box.X - focus.X), Interval.Rounded(box.Y - focus.Y));

        // The length is off by three roundings and each component by six, as CostLinearization counts. At the focus
        // there is no gradient, and so no bound of a slope.
        double length = Math.Sqrt((OffsetX.Mid * OffsetX.Mid) + (OffsetY.Mid * OffsetY.Mid));
        double inverse = length > CostLinearization.LeastLength ? 1 / length : double.NaN;
        double unitX = OffsetX.Mid * inverse, unitY = OffsetY.Mid * inverse;
        Length = new Interval(length, (4 * Interval.Roundoff * length) + CostLinearization.LeastLength);
        UnitX = new Interval(unitX, 8 * Interval.Roundoff * Math.Abs(unitX));
        UnitY = new Interval(unitY, 8 * Interval.Roundoff * Math.Abs(unitY));
        Enclose(box, halfDiagonal);
    }

    /// <summary>
    /// With u the gradient at the origin, a point is s along u and c across it from the focus. Then the excess is
    /// r - s = c² / (r + s), and the gradient has changed by (c u⊥ - excess u) / r. Neither cancels.
    /// </summary>
    public void SetNearOrigin(in Linear tangent, in CenteredBox box, double halfDiagonal)
    {
        Interval along = tangent.At(box.X, box.Y);
        Interval across = (tangent.SlopeX * box.Y) - (tangent.SlopeY * box.X);
        Length = Interval.Length(along, across);
        Excess = along.Mid > 0 ? across * across / (Length + along) : Length - along;
        Interval inverse = 1 / Length;
        OffsetX = -((Excess * tangent.SlopeX) + (across * tangent.SlopeY)) * inverse;
        OffsetY = ((across * tangent.SlopeX) - (Excess * tangent.SlopeY)) * inverse;
        (UnitX, UnitY) = (tangent.SlopeX + OffsetX, tangent.SlopeY + OffsetY);
        Enclose(box, halfDiagonal);
    }

    /// <summary>
    /// For a step h, the remainder is at most 2|h|, |h|² / 2r, and c² / 2s as above. The gradient turns by an angle
    /// whose sine is at most c / s and |h| / r, and 1 - cos is at most sin² / (2 - sin²).
    /// </summary>
    /// <remarks>
    /// The one subtraction is of two bounds, and so is off by a rounding of itself. All else multiplies, divides and
    /// adds bounds: 11 roundings in the remainder, and 33 in a spread, which has the sine's 6 four times.
    /// <see cref="Interval.Up"/> covers them.
    /// </remarks>
    private void Enclose(in CenteredBox box, double halfDiagonal)
    {
        double unitX = UnitX.Magnitude, unitY = UnitY.Magnitude, least = Length.Low;
        double ahead = least - (box.MaxChange(unitX, unitY) * Interval.Up), across = box.MaxChange(unitY, unitX);
        double ratio = least > 0 ? halfDiagonal / least : double.PositiveInfinity;
        Remainder = halfDiagonal * (ratio < 4 ? 0.5 * ratio : 2);
        if (ahead > 0)
        {
            double tangent = across / ahead, sine = tangent < ratio ? tangent : ratio;
            sine = sine < 1 ? sine : 1;
            double versine = 0.5 * sine * sine * (1 + (sine * sine));
            Remainder = Remainder < 0.5 * across * tangent ? Remainder : 0.5 * across * tangent;
            (SpreadX, SpreadY) = ((sine * unitY) + (versine * unitX), (sine * unitX) + (versine * unitY));
        }
        else
        {
            (SpreadX, SpreadY) = (1 + unitX, 1 + unitY);
        }

        (Remainder, SpreadX, SpreadY) = (Remainder * Interval.Up, SpreadX * Interval.Up, SpreadY * Interval.Up);
    }
}
