namespace ExactVoronoi.Polygonal;

/// <summary>The window's corners of 180°. Stitching removes them, but every diagram has them as vertices.</summary>
internal sealed class FlatCorners
{
    private readonly AffinePoint[] byX, byY;

    public FlatCorners(List<BspTree.Wall> walls)
    {
        ILookup<AffinePoint, AffineForm> arriving = walls.ToLookup(wall => wall.Segment.To, wall => wall.Segment.Line);
        AffinePoint[] flat = [.. walls.Select(wall => wall.Segment)
            .Where(wall => arriving[wall.From].All(line => line.Turn(wall.Line) == 0)).Select(wall => wall.From)];
        (byX, byY) = ([.. flat.OrderBy(corner => corner.X.Mid)], [.. flat.OrderBy(corner => corner.Y.Mid)]);
    }

    /// <summary>Splits the stitched sides on the window's outline at these corners.</summary>
    public void Insert(PolygonStitcher stitcher)
    {
        for (int side = byX is [] ? -1 : stitcher.Sides.Length - 1; side >= 0; side--)
        {
            if (stitcher.Sides[side] is { Next: not PolygonStitcher.Dead, Twin: not PolygonStitcher.Open and var twin }
                && stitcher.LabelOf(twin) == Dcel.Outside)
            {
                // Each split leaves the twin with the later part, and this side with the earlier.
                foreach (AffinePoint corner in Within(stitcher.SegmentOf(side)))
                {
                    (int later, int earlier) = (stitcher.Split(side, corner), stitcher.Split(twin, corner));
                    stitcher.Sides[twin].Twin = later;
                    (stitcher.Sides[side].Twin, stitcher.Sides[earlier].Twin) = (earlier, side);
                    twin = earlier;
                }
            }
        }
    }

    private static ArraySegment<AffinePoint> Between(
        AffinePoint[] sorted, ExactSegment segment, Func<AffinePoint, Interval> key)
    {
        int CountBelow(Predicate<double> isBelow)
        {
            (int low, int high) = (0, sorted.Length);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = isBelow(key(sorted[middle]).Mid) ? (middle + 1, high) : (low, middle);
            }

            return low;
        }

        // The keys are nearest doubles, and rounding keeps order.
        int first = CountBelow(value => value < Math.Min(key(segment.From).Low, key(segment.To).Low));
        return new(sorted, first,
            CountBelow(value => value <= Math.Max(key(segment.From).High, key(segment.To).High)) - first);
    }

    /// <summary>The corners strictly within a segment, from its end back to its start.</summary>
    private AffinePoint[] Within(ExactSegment segment)
    {
        (ArraySegment<AffinePoint> some, ArraySegment<AffinePoint> others) =
            (Between(byX, segment, corner => corner.X), Between(byY, segment, corner => corner.Y));
        Comparer<AffinePoint> order = Comparer<AffinePoint>.Create(segment.Line.Along());
        return [.. (some.Count < others.Count ? some : others)
            .Where(corner => segment.Line.SignAt(corner) == 0
                && order.Compare(segment.From, corner) < 0 && order.Compare(corner, segment.To) < 0)
            .OrderDescending(order)];
    }
}
