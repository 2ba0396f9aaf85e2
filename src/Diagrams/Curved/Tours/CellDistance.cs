namespace ExactVoronoi.Curved;

/// <summary>The distance to a site along the four sides of a cell, to compare with that to another site.</summary>
internal readonly struct CellDistance
{
    // A cosine is off by 13 roundings: 5 in the side's direction, 3 in the step and its product with that, 4 in the
    // inverse of the length and 1 in the last product. Two are compared.
    private const double CosineError = 32 * Interval.Roundoff;

    private readonly Point site;

    // For each side, the distance at its start, and the step from the site to there, along and across the side.
    private readonly Vector256<double> length, along, height;

    // For each side, the distance's slope along it, at its start and its end.
    private readonly Vector256<double> firstCosine, lastCosine;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellDistance(Point site, in Sides sides)
    {
        CostLinearization.Steps away = sides.Cell.StepsFrom(site);
        this.site = site;
        length = Vector256.Sqrt((away.X * away.X) + (away.Y * away.Y));
        along = (away.X * sides.X) + (away.Y * sides.Y);
        height = Vector256.Abs((away.X * sides.Y) - (away.Y * sides.X));

        // At the site, the mask makes the cosines NaN.
        Vector256<double> inverse = (Vector256.Create(1.0) / length) |
            Vector256.LessThan(length, Vector256.Create(CostLinearization.LeastLength));
        firstCosine = along * inverse;
        lastCosine = ((Quadrilateral.Next(away.X) * sides.X) + (Quadrilateral.Next(away.Y) * sides.Y)) *
            Quadrilateral.Next(inverse);
    }

    /// <summary>
    /// A lower bound, over the cell, of this distance less another. It includes the rounding error of a sum that it
    /// enters. It is tight but for rounding, unless a side is so nearly in line with both sites that it shows no slope.
    /// </summary>
    /// <remarks>
    /// The difference has no local minimum but on the ray beyond this site, which leaves the cell. So it is least on a
    /// side. Along a line its slope changes sign once at most, where the line meets that through the two sites after
    /// they are mirrored to one side of it. There the difference is minus the distance between those two.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LeastDifference(in CellDistance other, in Sides sides)
    {
        // A corner at a site has no slope, and passes both tests.
        Vector256<double> rises = Vector256.GreaterThan(firstCosine - other.firstCosine, Vector256.Create(CosineError));
        Vector256<double> falls = Vector256.LessThan(lastCosine - other.lastCosine, Vector256.Create(-CosineError));
        Vector256<double> gapAlong = along - other.along, gapAcross = height - other.height;
        Vector256<double> dip = Vector256.Sqrt((gapAlong * gapAlong) + (gapAcross * gapAcross));
        Vector256<double> deficit =
            Vector256.ConditionalSelect(rises | falls | sides.HasNoLength, other.length - length, dip);

        // Far from a cluster the gap between the sites is the better bound, since it is rounded relative to itself.
        // In roundings of the two lengths, each part of a dip is off by 9, the dip by 13 + 2, and the sum by 1: 16 of
        // 64. The gap takes 3 of itself and the last line 1, which leaves 124 for the 22 that PathSearch counts.
        (double x, double y) = (site.X - other.site.X, site.Y - other.site.Y);
        double most = Simd.Greatest(deficit + ((length + other.length) * CostLinearization.RelativeError));
        double gap = Math.Sqrt((x * x) + (y * y));
        most = most < gap ? most : gap;
        return -most - (PathSearch.RelativeError * Math.Abs(most));
    }

    /// <summary>A cell, and the unit vectors along its sides.</summary>
    public readonly struct Sides
    {
        public readonly Quadrilateral Cell;
        public readonly Vector256<double> X, Y, HasNoLength;

        public Sides(in Quadrilateral cell)
        {
            Vector256<double> x = Quadrilateral.Next(cell.X) - cell.X, y = Quadrilateral.Next(cell.Y) - cell.Y;
            Vector256<double> size = Vector256.Sqrt((x * x) + (y * y));
            (Cell, X, Y) = (cell, x / size, y / size);
            HasNoLength = Vector256.LessThan(size, Vector256.Create(CostLinearization.LeastLength));
        }
    }
}
