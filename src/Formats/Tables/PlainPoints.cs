namespace ExactVoronoi.Formats.Tables;

/// <summary>
/// Applies the decimal rule to two columns of <see cref="PlainDecimal"/> numbers in machine arithmetic. The result is
/// that of <see cref="PointSet.FromDecimals"/>, to the bit.
/// </summary>
internal static class PlainPoints
{
    /// <summary>The points, or null if some cell is not plain.</summary>
    public static PointSet? TryRead(Column xs, Column ys, char mark)
    {
        var points = new Point[xs.Count];
        return TryReadExact(xs, ys, mark, points) is int places ? new PointSet(points, new DecimalScale(places))
            : TryReadNearest(xs, ys, mark, points) ? new PointSet(points, default)
            : null;
    }

    /// <summary>The decimal places, if all cells are plain and so many places make small enough integers.</summary>
    private static int? TryReadExact(Column xs, Column ys, char mark, Point[] units)
    {
        var exponents = new (sbyte X, sbyte Y)[units.Length];
        int places = 0;
        for (int row = 0; row < units.Length; row++)
        {
            if (!PlainDecimal.TryParse(xs.AsciiAt(row), mark, out PlainDecimal x) || !x.IsShort
                || !PlainDecimal.TryParse(ys.AsciiAt(row), mark, out PlainDecimal y) || !y.IsShort)
            {
                return null;
            }

            units[row] = new Point(x.Significand, y.Significand);
            exponents[row] = ((sbyte)x.Exponent, (sbyte)y.Exponent);
            places = Math.Max(places, -Math.Min(x.Exponent, y.Exponent));
        }

        for (int row = 0; row < units.Length; row++)
        {
            if (!TryScale((long)units[row].X, exponents[row].X + places, out long x)
                || !TryScale((long)units[row].Y, exponents[row].Y + places, out long y))
            {
                return null;
            }

            units[row] = new Point(x, y);
        }

        return places;
    }

    private static bool TryScale(long significand, int power, out long units)
    {
        for (units = significand; power > 0 && Math.Abs(units) <= PointSet.MaxInteger; power--)
        {
            units *= 10;
        }

        return Math.Abs(units) <= PointSet.MaxInteger;
    }

    private static bool TryReadNearest(Column xs, Column ys, char mark, Point[] points)
    {
        for (int row = 0; row < points.Length; row++)
        {
            if (!PlainDecimal.TryRound(xs.AsciiAt(row), mark, out double x)
                || !PlainDecimal.TryRound(ys.AsciiAt(row), mark, out double y))
            {
                return false;
            }

            points[row] = new Point(x, y);
        }

        return true;
    }
}
