using PeterO.Numbers;

namespace ExactVoronoi.Windows;

/// <summary>The default window: a box with some room around it and sides that are round decimals.</summary>
internal static class Margin
{
    private static readonly EDecimal Limit = EDecimal.Create(1, 30);

    public static Window Around(Box box)
    {
        double extent = Math.Max(box.Width, box.Height);
        double magnitude = Math.Max(Math.Max(-box.MinX, box.MaxX), Math.Max(-box.MinY, box.MaxY));

        // The floors keep the sides in range, and apart from the box in doubles.
        double least = Math.Max(1e-13 * magnitude, 10 * PointSet.MinMagnitude);
        EDecimal margin = EDecimal.FromDouble(Math.Max(extent > 0 ? extent / 10 : 1, least));
        int exponent = (margin.Exponent + margin.Precision() - 1).ToInt32Checked();
        return Window.DecimalRectangle(Lower(box.MinX), Lower(box.MinY), -Lower(-box.MaxX), -Lower(-box.MaxY));

        // Rounds down to a multiple of the largest power of ten that is at most the margin.
        EDecimal Lower(double side) =>
            EDecimal.Max((EDecimal.FromDouble(side) - margin).RoundToExponent(exponent, ERounding.Floor), -Limit);
    }
}
