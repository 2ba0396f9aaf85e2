using PeterO.Numbers;

namespace ExactVoronoi.Evaluation;

/// <summary>Gives a vertex in decimals, each off by less than one unit of the last place.</summary>
internal static class DecimalPosition
{
    public static (EDecimal X, EDecimal Y) Of(VertexTable table, int vertex, int places)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(places);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(places, 10_000);

        // Since 2^(10/3) > 10, this error is less than a quarter of the last place. Rounding adds at most a half.
        RationalPoint point = table.Within(vertex, -(10 * places / 3) - 3)
            ?? throw new ArithmeticException($"The point {table[vertex].Position} defies {places} places.");
        return (Round(point.X, places), Round(point.Y, places));
    }

    private static EDecimal Round(Rational value, int places)
    {
        Rational shifted = (value * Rational.PowerOfTen(places)) + new Rational(value.Sign, 2);
        return EDecimal.Create(
            new Rational(shifted.Numerator / shifted.Denominator, 1).ToERational().Numerator, -places);
    }
}
