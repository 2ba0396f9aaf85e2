namespace ExactVoronoi.Arcs;

/// <summary>
/// A four-focus curve's function, written as its tangent plane at an origin plus the excess of each distance over its
/// own tangent plane. All cancellation happens in the plane, which is computed once in multiprecision. Take a point at
/// the distance r from a focus, with the coordinates s along that distance's gradient at the origin and c across it.
/// Its excess is r - s = c² / (r + s), which does not cancel. So double-doubles can follow a sliver of any width, in
/// coordinates along and across it.
/// </summary>
/// <param name="value">The value at the origin.</param>
/// <param name="gradient">The gradient there.</param>
/// <param name="planeError">The error of the plane on the piece, before rounding to double-doubles.</param>
/// <param name="foci">The two added distances and the two subtracted ones at the origin, with their gradients.</param>
internal sealed class ExpandedFunction(
    DoubleDouble value, RealPoint<DoubleDouble> gradient, double planeError,
    (DoubleDouble Length, RealPoint<DoubleDouble> Unit)[] foci) : LocalFunction<DoubleDouble>
{
    public override bool IsAligned => true;

    public override Reading At(RealPoint<DoubleDouble> offset)
    {
        (DoubleDouble sum, RealPoint<DoubleDouble> slope) = (value + gradient.Dot(offset), gradient);
        (double x, double y) = (Math.Abs(offset.X.High), Math.Abs(offset.Y.High));
        double size = Math.Abs(value.High) + (Math.Abs(gradient.X.High) * x) + (Math.Abs(gradient.Y.High) * y);
        (double slopeSize, double lipschitz) = (gradient.Size, 0);
        for (int i = 0; i < foci.Length; i++)
        {
            (DoubleDouble start, RealPoint<DoubleDouble> unit) = foci[i];
            (DoubleDouble along, DoubleDouble across) = (start + unit.Dot(offset), unit.Cross(offset));
            DoubleDouble length = new RealPoint<DoubleDouble>(along, across).Length;
            if (length.High == 0)
            {
                lipschitz = double.PositiveInfinity;
                continue;
            }

            DoubleDouble excess = along.High > 0 ? across * across / (length + along) : length - along;
            RealPoint<DoubleDouble> turn = 1.0 / length * unit.Compose(-excess, across);
            (sum, slope) = i < 2 ? (sum + excess, slope + turn) : (sum - excess, slope - turn);

            // The errors of c and s enter with the excess's own slopes, which are c / r and the excess over r.
            double acrossSize = (Math.Abs(unit.X.High) * y) + (Math.Abs(unit.Y.High) * x),
                alongSize = start.High + x + y;
            size += excess.High + (((Math.Abs(across.High) * acrossSize) + (excess.High * alongSize)) / length.High);
            slopeSize += (acrossSize + (turn.Size * alongSize)) / length.High;
            lipschitz += 2 / length.High;
        }

        return new Reading(
            sum, planeError + (Roundings * Roundoff * size), slope, Roundings * Roundoff * slopeSize, lipschitz);
    }
}
