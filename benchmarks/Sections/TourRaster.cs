namespace ExactVoronoi.Benchmarks.Sections;

/// <summary>
/// The peer of the tour builder: labels each pixel of the unit square with its best pair of sites. A pixel starts from
/// its left neighbor's pair, whose tour of length L bounds the search to the sites within L / 2, found in a grid.
/// </summary>
internal sealed class TourRaster
{
    private readonly int side;
    private readonly int[] firstInCell;
    private readonly Point[] sorted;
    private readonly int[] siteAt;

    private TourRaster(Point[] sites)
    {
        side = (int)Math.Sqrt(sites.Length);
        siteAt = [.. Enumerable.Range(0, sites.Length)];
        int[] cells = Array.ConvertAll(sites, site => (Cell(site.Y) * side) + Cell(site.X));
        Array.Sort(cells, siteAt);
        sorted = Array.ConvertAll(siteAt, site => sites[site]);
        firstInCell = new int[(side * side) + 1];
        Array.ForEach(cells, cell => firstInCell[cell + 1]++);
        for (int cell = 0; cell < side * side; cell++)
        {
            firstInCell[cell + 1] += firstInCell[cell];
        }
    }

    /// <summary>The pair of each pixel's center, row by row, with the smaller index first.</summary>
    public static (int, int)[] Label(Point[] sites, int pixels, int threads)
    {
        var raster = new TourRaster(sites);
        var labels = new (int, int)[pixels * pixels];
        Parallel.For(
            0,
            pixels,
            new ParallelOptions { MaxDegreeOfParallelism = threads },
            () => new (int Place, double Distance)[sites.Length],
            (row, _, near) => raster.LabelRow((row + 0.5) / pixels, labels.AsSpan(row * pixels, pixels), near),
            _ => { });
        return labels;
    }

    private static double Distance(Point a, Point b) =>
        Math.Sqrt(((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y)));

    private int Cell(double coordinate) => Math.Clamp((int)(coordinate * side), 0, side - 1);

    private (int Place, double Distance)[] LabelRow(double y, Span<(int, int)> row, (int Place, double Distance)[] near)
    {
        int a = Math.Min(firstInCell[Cell(y) * side], sorted.Length - 2), b = a + 1;
        double between = Distance(sorted[a], sorted[b]);
        for (int column = 0; column < row.Length; column++)
        {
            var home = new Point((column + 0.5) / row.Length, y);
            double best = Distance(home, sorted[a]) + between + Distance(home, sorted[b]);
            int count = Gather(home, best / 2, near);
            for (int i = 1; i < count; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    double leg = Distance(sorted[near[i].Place], sorted[near[j].Place]), length =
                        near[i].Distance + leg + near[j].Distance;
                    if (length < best)
                    {
                        (best, between, a, b) = (length, leg, near[i].Place, near[j].Place);
                    }
                }
            }

            row[column] = (Math.Min(siteAt[a], siteAt[b]), Math.Max(siteAt[a], siteAt[b]));
        }

        return near;
    }

    private int Gather(Point home, double radius, (int Place, double Distance)[] near)
    {
        int count = 0, left = Cell(home.X - radius), right = Cell(home.X + radius);
        for (int row = Cell(home.Y - radius), top = Cell(home.Y + radius); row <= top; row++)
        {
            for (int place = firstInCell[(row * side) + left]; place < firstInCell[(row * side) + right + 1]; place++)
            {
                double x = sorted[place].X - home.X, y = sorted[place].Y - home.Y, square = (x * x) + (y * y);
                if (square <= radius * radius)
                {
                    near[count++] = (place, Math.Sqrt(square));
                }
            }
        }

        return count;
    }
}
