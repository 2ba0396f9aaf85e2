using PeterO.Numbers;

namespace ExactVoronoi.Windows;

/// <summary>The default window: a box with a margin around it and sides that are round decimals.</summary>
internal static class Margin
{
    private static readonly EDecimal Limit = EDecimal.Create(1, 30);

    public static Window Around(Box box)
    {
        EDecimal[] sides = Around([box.MinX, box.MinY], [box.MaxX, box.MaxY]);
        return Window.DecimalRectangle(sides[0], sides[1], sides[2], sides[3]);
    }

    /// <summary>The lower sides and then the upper ones, around a box of any dimension.</summary>
    public static EDecimal[] Around(double[] lows, double[] highs)
    {
        double extent = highs.Zip(lows, (high, low) => high - low).Max();
        double magnitude = Math.Max(-lows.Min(), highs.Max());

        // The floors keep the sides in range, and apart from the box in doubles.
        double least = Math.Max(1e-13 * magnitude, 10 * PointSet.MinMagnitude);
        EDecimal margin = EDecimal.FromDouble(Math.Max(extent > 0 ? extent / 10 : 1, least));
        int exponent = (margin.Exponent + margin.Precision() - 1).ToInt32Checked();
        return [.. lows.Select(Lower), .. highs.Select(side => -Lower(-side))];

        // Rounds down to a multiple of the largest power of ten that is at most the margin.
        EDecimal Lower(double side) =>
            EDecimal.Max((EDecimal.FromDouble(side) - margin).RoundToExponent(exponent, ERounding.Floor), -Limit);
    }
}
