namespace ExactVoronoi.Curved;

/// <summary>
/// A cell that knows what can win in it, as sites or as pairs of ends, and hands that down to its halves.
/// </summary>
/// <remarks>
/// Where a class is far away, tours run straight to it past a few stops on the way. The regions are then a fan of
/// slivers about that far stop. A cut along the fan shares them out between the halves, and a cut across it leaves
/// them to both. So where a fan is likely, both cuts are tried. The choice affects speed alone.
/// </remarks>
internal abstract class TourSearch(Quadrilateral cell) : RouteSearch(cell)
{
    // A fan is likely if this share of the sites is within this angle of a line, as seen from a stop.
    private const double FanShare = 0.3, FanAngle = 0.15;
    private const int MostSamples = 24;

    // The halves' weights together, as a multiple of the whole's, that need no second try, and that are any use.
    private const double GoodCut = 1.3, UsefulCut = 1.75;

    /// <summary>The sites of a short tour from the middle of the cell.</summary>
    protected abstract ReadOnlySpan<int> ShortTour { get; }

    /// <summary>One of the sites in question, by a number below the weight.</summary>
    protected abstract Point Sample(int index);

    /// <summary>The search of a part of the cell.</summary>
    protected abstract TourSearch Restrict(in Quadrilateral part);

    /// <summary>The halves, or null if the cell is too small to cut.</summary>
    protected Step? Halve(Point[] points)
    {
        Step? along = FanDirection(points) is { } direction ? Split(Cell.HalveAlong(direction)) : null;
        double weight = along is { } step ? step.Left!.Weight + step.Right!.Weight : double.PositiveInfinity;
        if (weight <= GoodCut * Weight)
        {
            return along;
        }

        Step? across = Split(Cell.Halve());
        return across is { } other && weight > Math.Min(other.Left!.Weight + other.Right!.Weight, UsefulCut * Weight)
            ? across
            : along ?? across;
    }

    private Step? Split(Quadrilateral.Halves? cut) => cut is { } halves
        ? new Step(null, halves.From, halves.To, Restrict(halves.Left), Restrict(halves.Right))
        : null;

    private Point? FanDirection(Point[] points)
    {
        Span<Point> samples = stackalloc Point[Math.Min(Weight, MostSamples)];
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = Sample((int)((long)i * Weight / samples.Length));
        }

        Point center = Cell.Center;
        Point? best = null;
        double bestScore = FanShare * samples.Length, bestSquare = 0;
        foreach (int site in ShortTour)
        {
            var way = new Point(center.X - points[site].X, center.Y - points[site].Y);
            double square = (way.X * way.X) + (way.Y * way.Y), score = 0;
            foreach (Point sample in samples)
            {
                double across = ((sample.X - center.X) * way.Y) - ((sample.Y - center.Y) * way.X);
                score += Math.Abs(across) < FanAngle * square ? 1 : 0;
            }

            if (score > bestScore || (score == bestScore && square > bestSquare))
            {
                (best, bestScore, bestSquare) = (way, score, square);
            }
        }

        return best;
    }
}
